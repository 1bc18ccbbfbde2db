import { folded } from '../values';

export interface Worded {
  readonly text: string;
}

export type Likeness = 'SAME_PAYEE' | 'SOME_WORDS' | 'NONE';

const setOf = (words: string) => new Set(words.split(/\s+/));

/** Words that a bank puts on any row, and that say nothing of who was paid. */
const FILLER = setOf(`card payment purchase debit credit direct pos pending posted authorisation
  authorization auth visa mastercard contactless online ref reference bill order standing monthly
  the and for from to at of on in my by co com www ltd inc llc plc gmbh bv sa sq sepa ach dd so
  account acct thank you bank kartenzahlung lastschrift zahlung konto von an auf paiement carte cb
  prlv compte vers de du la le el pago tarjeta compra cuenta pagamento betaling van naar`);

const TRANSFER_WORDS = setOf(`transfer transfers tfr trf xfer internal own savings saving checking
  current deposit withdrawal atm cash autopay repayment received topup uberweisung umbuchung ubertrag
  dauerauftrag sparen virement vir epargne transferencia traspaso bonifico giroconto overboeking
  overforing overforsel przelew prevod`);

const cache = new WeakMap<Worded, readonly string[]>();

/** The words that could name someone: no numbers, single letters or filler. */
function wordsOf(worded: Worded): readonly string[] {
  const words =
    cache.get(worded) ??
    folded(worded.text)
      .split(/[^\p{L}\p{M}]+/u)
      .filter((word) => word.length > 1 && !FILLER.has(word));
  cache.set(worded, words);
  return words;
}

/** Banks cut words short and run them together, and some scripts have no spaces. */
function isAmong(word: string, words: readonly string[]): boolean {
  return words.some((other) => {
    const [short, long] = word.length < other.length ? [word, other] : [other, word];
    if (!/^[a-z]/.test(short)) return long.includes(short);
    return short.length < 4 ? long === short : long.startsWith(short);
  });
}

export function likenessOf(a: Worded, b: Worded): Likeness {
  if (a.text !== '' && a.text === b.text) return 'SAME_PAYEE';
  const [ours, theirs] = [wordsOf(a), wordsOf(b)];
  const [fewer, more] = ours.length <= theirs.length ? [ours, theirs] : [theirs, ours];
  const shared = fewer.filter((word) => isAmong(word, more));
  // The name comes first. What two wordings share only after it is a town, or a kind of shop.
  const sharesName = shared[0] === fewer[0] || isAmong(more[0] ?? '', shared);
  if (shared.length === 0 || !sharesName) return 'NONE';
  return shared.length * 2 > fewer.length ? 'SAME_PAYEE' : 'SOME_WORDS';
}

export function sharesAWord(a: Worded, b: Worded): boolean {
  return (
    (a.text !== '' && a.text === b.text) || wordsOf(a).some((word) => isAmong(word, wordsOf(b)))
  );
}

export function speaksOfTransfer(worded: Worded): boolean {
  return wordsOf(worded).some((word) => TRANSFER_WORDS.has(word));
}

/** It names no shop or person: "Transfer", "Payment, thank you". */
export function namesNobody(worded: Worded): boolean {
  return wordsOf(worded).every((word) => TRANSFER_WORDS.has(word));
}

export function mentions(worded: Worded, name: string): boolean {
  const words = wordsOf({ text: name });
  return words.length > 0 && words.every((word) => isAmong(word, wordsOf(worded)));
}
