import { folded } from '@outlay/domain';

/** Scripts that put no space between words, or join small words on. */
const UNSPACED = /[\u0590-\u06ff\u0e00-\u0e7f\u1100-\u11ff\u3000-\uffef]/;

/** Words alone: no case, accents or punctuation. */
export function wordsOf(text: string): string {
  if (text === '') return text;
  return folded(text.slice(0, 200))
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}

/**
 * Matches `wordsOf` a text against phrases divided by `|`. One that starts with `=` must be the
 * whole text, one with `^` must start it, and one that ends with `$` must end it.
 */
export function phrases(list: string, wholeWordsUpTo = 4): RegExp {
  const patterns = list.split('|').map((phrase) => {
    const words = wordsOf(phrase);
    const isBounded = words.length <= wholeWordsUpTo && !UNSPACED.test(words);
    const start = /^[=^]/.test(phrase) ? '^' : isBounded ? '(?<![^ ])' : '';
    const end = /^=|\$$/.test(phrase) ? '$' : isBounded ? '(?![^ ])' : '';
    return start + words + end;
  });
  return new RegExp(patterns.join('|'));
}
