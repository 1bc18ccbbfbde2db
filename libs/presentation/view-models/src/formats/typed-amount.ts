import { badInput, fromUnits, type Decimal } from '@outlay/domain';

/** How a locale writes 1234.5: its mark between thousands, and its mark before the fraction. */
export interface Marks {
  readonly group: string;
  readonly decimal: '.' | ',';
}

interface Exact {
  readonly units: bigint;
  readonly digits: number;
}

const WRITTEN_WITH = {
  '.': /^(\d*|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?$/,
};

const LONGEST = 200;

/** Reads `1.234,56`, `1,234.56` or `12+3*0.50` exactly. The locale settles what `1,234` means. */
export function typedAmount(text: string, marks: Marks, field: string): Decimal {
  const refusal = () =>
    badInput(field, `Write an amount such as 12${marks.decimal}50, or a sum such as 12+3.`);
  const plain = text
    .normalize('NFKC')
    .replace(/\p{Sc}/gu, '')
    .replaceAll('−', '-')
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '');
  if (plain.length > LONGEST) throw refusal();

  const factorOf = (figures: string) => {
    const number = numberIn(figures.trim(), marks);
    if (!number) throw refusal();
    return number;
  };
  const termOf = (term: string) =>
    term
      .replace(/^[-+]/, '')
      .split(/[*×]/)
      .map(factorOf)
      .reduce(times, { units: term.startsWith('-') ? -1n : 1n, digits: 0 });

  const sum = plain
    .trim()
    .split(/(?=[-+])/)
    .map(termOf)
    .reduce(plus);
  if (sum.digits > 40 || String(sum.units).length > 40) {
    throw badInput(field, 'That number has too many digits. Write a shorter one.');
  }
  return fromUnits(sum.units, sum.digits);
}

function numberIn(figures: string, marks: Marks): Exact | null {
  if (!/\d/.test(figures)) return null;
  const other = marks.decimal === '.' ? ',' : '.';
  // Where thousands are set apart by spaces, one mark of either kind starts the fraction.
  const prefersOther = marks.group !== other && figures.includes(other);
  const [first, second] = prefersOther
    ? [WRITTEN_WITH[other], WRITTEN_WITH[marks.decimal]]
    : [WRITTEN_WITH[marks.decimal], WRITTEN_WITH[other]];
  const match = first.exec(figures) ?? second.exec(figures);
  if (!match) return null;
  const [, whole = '', fraction = ''] = match;
  return { units: BigInt(whole.replace(/\D/g, '') + fraction), digits: fraction.length };
}

function times(a: Exact, b: Exact): Exact {
  return { units: a.units * b.units, digits: a.digits + b.digits };
}

function plus(a: Exact, b: Exact): Exact {
  const digits = Math.max(a.digits, b.digits);
  const scaled = (each: Exact) => each.units * 10n ** BigInt(digits - each.digits);
  return { units: scaled(a) + scaled(b), digits };
}
