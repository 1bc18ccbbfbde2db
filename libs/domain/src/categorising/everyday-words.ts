import { folded } from '../values';
import { CHAINS, GENERAL, TRADES } from './word-lists';

/** From this length a word also counts inside a longer one, as in `Marktapotheke`. */
const LONG_WORD = 7;

const trades = categoryByWord(TRADES);
const chains = categoryByWord(CHAINS);
const general = new Set(GENERAL.split(/\s+/));
const longTrade = new RegExp(
  [...trades.keys()].filter(({ length }) => length >= LONG_WORD).join('|'),
);

export function isTrade(word: string): boolean {
  return trades.has(withoutUmlauts(word));
}

export function isEverydayWord(word: string): boolean {
  return general.has(word) || isTrade(word);
}

export function isChain(name: string): boolean {
  return chains.has(withoutUmlauts(name));
}

/** The starting categories that a text points to. A trade comes before a chain: `TESCO PETROL`. */
export function categoriesNamedIn(text: string): string[] {
  const letters = withoutUmlauts(folded(text)).replace(/['’&]/g, '');
  const words = letters.split(/[^\p{L}\d]+/u);
  const pairs = words.map((word, at) => word + (words[at + 1] ?? ' '));
  const inside = longTrade.exec(letters)?.[0] ?? '';
  const named = (list: ReadonlyMap<string, string>, candidates: readonly string[]) =>
    candidates.flatMap((word) => list.get(word) ?? []);
  // The trade usually ends a name, as in MARKET STREET DENTAL.
  const lastFirst = [...pairs, ...words.toReversed(), inside];
  return [...named(trades, lastFirst), ...named(chains, [...pairs, ...words])];
}

/** Banks write `Bäckerei` as `BAECKEREI`. */
function withoutUmlauts(text: string): string {
  return text.replace(/([aou])e/g, '$1');
}

function categoryByWord(lists: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(
    Object.entries(lists).flatMap(([category, words]) =>
      words.split(/\s+/).map((word) => [withoutUmlauts(word), category]),
    ),
  );
}
