import { folded } from '../values';
import { ENDINGS, JARGON, JOINING, MONTHS, PAYING } from './bank-words';

/** A bank's description of a payment, taken apart. */
export interface Wording {
  /** The words that name the payee. A place may still follow the name. */
  readonly name: readonly string[];
  /** The words after the name, without numbers. */
  readonly rest: readonly string[];
  /** False for text that reads as a person typed it, which is kept whole. */
  readonly isFromBank: boolean;
}

const MOST_WORDS = 6;
const LABELLED_NAME =
  /(?:\/NAME\/|\b(?:naam|name|auftraggeber|empf(?:ä|ae)nger): ?)(.+?)(?=\/|\s{2}| \S+:|$)/i;
const SEPARATOR = / [·–-] |[;,|/\\\t\n]|\s{2,}/;
const WEB_ADDRESS = /^[\p{L}\d.-]+\.(?:com?|net|org|io|tv|de|fr|nl|uk|ie|ch|at|se|es|it|ca|au)$/iu;
/** 7-Eleven, O2 and 1&1 are names. 14MAR and X4417 are not. */
const NAME_WITH_DIGIT = /^(?:\d-?\p{L}{4,}|\p{L}{1,2}\d\p{L}?|\d&\d)$/u;

/** `CARD 4417 TUNEBOX.COM 88157 DUBLIN` has the name `TUNEBOX`. */
export function readWording(text: string): Wording {
  const words = wordsIn(LABELLED_NAME.exec(text)?.[1] ?? text);
  if (readsAsTyped(text, words.flat())) {
    const name = (text.split(' · ')[0] ?? '').split(/\s+/).filter(Boolean);
    const isCompany = name.length > 1 && ENDINGS.has(plain(name.at(-1)));
    return { name: isCompany ? name.slice(0, -1) : name, rest: [], isFromBank: false };
  }
  for (const [index, part] of words.entries()) {
    const start = part.findIndex((_, at) => !isBanksOwn(part, at));
    const name = start < 0 ? [] : nameAtStartOf(part.slice(start));
    if (name.join('').length < 2) continue;
    const rest = [...part.slice(start + name.length), ...words.slice(index + 1).flat()];
    return { name, rest: rest.filter((word) => !isCode(word)), isFromBank: true };
  }
  // With nothing but the bank's own words, as in CARD PAYMENT 4417, those are the name.
  const name = words.flat().filter((word) => !/\d/.test(word));
  return { name: name.slice(0, MOST_WORDS), rest: [], isFromBank: false };
}

/** Most wordings of one payee differ only in their numbers, so what is worked out for one holds for all. */
export function withNumbersZeroed(text: string): string {
  return text.replace(/\d{2,}/g, (number) => '0'.repeat(number.length));
}

/** A word's letters and digits, without case or accents. */
export function plain(word = ''): string {
  if (/^[A-Za-z\d]*$/.test(word)) return word.toLowerCase();
  return folded(word).replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}

/** The words of each part of a text. */
function wordsIn(text: string): string[][] {
  return text.split(SEPARATOR).map((part) =>
    part
      .replace(/\b(\p{L}+)[-.](?=\p{L})/gu, (all, word: string) =>
        JARGON.has(plain(word)) || plain(word) === 'ref' ? `${word} ` : all,
      )
      .replace(/(\p{L}{3})(?=\d{3}|-\d)/gu, (letters) =>
        /^x+$/i.test(letters) ? letters : `${letters} `,
      )
      .split(/[\s*#:_+()[\]]+/)
      .filter((word) => word === '&' || /[\p{L}\d]/u.test(word)),
  );
}

function readsAsTyped(text: string, [first = '', second]: readonly string[]): boolean {
  const isPhrase = [first, second].every((word) => isBankWord(word) || JOINING.has(plain(word)));
  const looksPrinted = /[\d*]|\.com\b/.test(text) || /^\p{Lu}\P{Ll}+$/u.test(first);
  return !looksPrinted && !isPhrase && !JARGON.has(plain(first));
}

function isBankWord(word = ''): boolean {
  return JARGON.has(plain(word)) || PAYING.has(plain(word));
}

/** A number, a date, a masked card number or a reference. */
function isCode(word = ''): boolean {
  return /\d|^x{3,}$/i.test(word) && !NAME_WITH_DIGIT.test(word);
}

/** Whether a word, with only the bank's words before it, is one of them too. */
function isBanksOwn(words: readonly string[], at: number): boolean {
  const [word, next] = [words[at], words[at + 1]];
  if (isCode(word) || isBankWord(word) || plain(word) === 'ref') return true;
  if (MONTHS.has(plain(word))) return isCode(words[at - 1]) || isCode(next);
  if (!JOINING.has(plain(word))) return false;
  const continuesPhrase = isBankWord(next) || JOINING.has(plain(next));
  const isLink = at > 0 && (plain(word).length <= 4 || next === undefined);
  return continuesPhrase || isLink || ENDINGS.has(plain(next));
}

function nameAtStartOf(words: readonly string[]): string[] {
  const site = /^(?:www\.)?([^.]+)\./i.exec(words[0] ?? '')?.[1];
  if (site && WEB_ADDRESS.test(words[0] ?? '')) return [site];
  const end = words.findIndex((word, at) => {
    const startsDate = (MONTHS.has(plain(word)) || plain(word) === 'on') && isCode(words[at + 1]);
    const isOver = /\d/.test(word) || isCode(word) || WEB_ADDRESS.test(word);
    return at > 0 && (isOver || startsDate || ENDINGS.has(plain(word)));
  });
  const name = words.slice(0, Math.min(end < 0 ? words.length : end, MOST_WORDS));
  return name.at(-1) === '&' ? name.slice(0, -1) : name;
}
