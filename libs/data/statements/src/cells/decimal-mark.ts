import { digitsOf, type Currency, type DecimalMark, type Question } from '@outlay/domain';
import type { Language } from '../vocabulary/language';
import { decimalFrom, type Figure } from './figures';

interface Clues {
  readonly answer?: DecimalMark;
  readonly currency?: Currency;
  readonly language?: Language;
}

/** One mark for a whole column. Only figures such as `3.000` can be read with either. */
export function decimalMarkOf(
  figures: readonly Figure[],
  clues: Clues,
): { mark: DecimalMark; question?: Question } {
  if (clues.answer) return { mark: clues.answer };
  const points = figures.filter(({ COMMA }) => COMMA === undefined).length;
  const commas = figures.filter(({ POINT }) => POINT === undefined).length;
  const open = figures.filter(({ POINT, COMMA }) => POINT && COMMA && POINT !== COMMA);
  const [example] = open;
  if (!example || (points === 0) !== (commas === 0))
    return { mark: commas > points ? 'COMMA' : 'POINT' };
  const mark = points === 0 ? byConvention(open, figures, clues) : undefined;
  if (mark) return { mark };
  return {
    mark: example.digits.includes('.') ? 'COMMA' : 'POINT',
    question: {
      text: `Is the decimal mark a point or a comma? ${example.digits} can be read both ways.`,
      choices: [
        {
          label: `A point: it is ${decimalFrom(example.POINT ?? 0n)}`,
          answers: { decimalMark: 'POINT' },
        },
        {
          label: `A comma: it is ${decimalFrom(example.COMMA ?? 0n)}`,
          answers: { decimalMark: 'COMMA' },
        },
      ],
    },
  };
}

function byConvention(
  open: readonly Figure[],
  all: readonly Figure[],
  { currency, language }: Clues,
): DecimalMark | undefined {
  const hasPoints = open.some(({ digits }) => digits.includes('.'));
  const hasCommas = open.some(({ digits }) => digits.includes(','));
  if (hasPoints && hasCommas) return undefined;
  const [asDecimals, asThousands] = hasPoints
    ? (['POINT', 'COMMA'] as const)
    : (['COMMA', 'POINT'] as const);
  if (currency) {
    if (digitsOf(currency) >= 3) return open.length === all.length ? asDecimals : undefined;
    const needsThreeDigits = open.some(({ digits }) => !digits.endsWith('0'));
    if (digitsOf(currency) === 0 || needsThreeDigits || open.length < all.length)
      return asThousands;
  }
  return (language?.decimalMark ?? 'POINT') === asThousands ? asThousands : undefined;
}
