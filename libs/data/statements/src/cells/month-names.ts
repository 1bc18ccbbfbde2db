import { folded } from '@outlay/domain';

/** Where two languages give one word to different months, the first wins unless headings say. */
const LOCALES =
  'en de de-AT fr es pt it nl sv da nb fi is pl cs sk hu ro hr sl sr-Latn lt lv et tr el ru uk bg sr ca id ms fil vi th he ar ar-SY hi af sw';

const OTHER_SPELLINGS = { mrz: 3, maerz: 3, fev: 2, jui: undefined, set: 9, agt: 8, nop: 11 };

const byLocale = new Map<string, Map<string, number>>();

export function monthNamed(word: string, locale = 'en'): number | undefined {
  const name = keyOf(word);
  const common = namesIn(locale).get(name) ?? namesIn('en').get(name);
  if (common !== undefined || name.length < 2) return common;
  const other = Object.entries(OTHER_SPELLINGS).find(([spelling]) => spelling === name);
  if (other) return other[1];
  for (const each of LOCALES.split(' ')) {
    const month = namesIn(each).get(name);
    if (month !== undefined) return month;
  }
  return undefined;
}

function keyOf(word: string): string {
  return folded(word).replace(/[^\p{L}\p{M}]/gu, '');
}

function namesIn(locale: string): Map<string, number> {
  const known = byLocale.get(locale);
  if (known) return known;
  const names = new Map<string, number>(locale === 'en' ? [['sept', 9]] : []);
  for (const month of ['long', 'short'] as const) {
    // Many languages inflect a month that follows a day.
    for (const day of [undefined, 'numeric'] as const) {
      const format = new Intl.DateTimeFormat(locale, {
        month,
        day,
        timeZone: 'UTC',
        calendar: 'gregory',
      });
      for (let index = 0; index < 12; index++) {
        const parts = format.formatToParts(Date.UTC(2001, index, 1));
        const name = parts.find(({ type }) => type === 'month')?.value ?? '';
        if (!/\d/.test(name)) names.set(keyOf(name), index + 1);
      }
    }
  }
  byLocale.set(locale, names);
  return names;
}
