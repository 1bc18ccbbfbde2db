import type { Answers, ColumnMapping } from '@outlay/domain';
import { InvalidArgumentError, Option, type Command } from 'commander';

const DATE_ORDERS = { dmy: 'DMY', mdy: 'MDY', ymd: 'YMD' } as const;
const DECIMAL_MARKS = { point: 'POINT', comma: 'COMMA' } as const;
const SIGNS = { negative: 'NEGATIVE', positive: 'POSITIVE' } as const;
const FEE_RULES = { included: 'INCLUDED', extra: 'EXTRA' } as const;

export interface AnswerFlags extends ColumnMapping {
  readonly dateOrder?: keyof typeof DATE_ORDERS;
  readonly decimalMark?: keyof typeof DECIMAL_MARKS;
  readonly moneyOut?: keyof typeof SIGNS;
  readonly fees?: keyof typeof FEE_RULES;
  readonly encoding?: string;
  readonly year?: number;
  readonly acceptDifference?: boolean;
}

export function withAnswerFlags(command: Command): Command {
  const choice = (flag: string, about: string, values: object) =>
    new Option(flag, about).choices(Object.keys(values));
  return command
    .addOption(choice('--date-order <order>', 'how 01/02/03 is read', DATE_ORDERS))
    .addOption(choice('--decimal-mark <mark>', 'how 1.234 is read', DECIMAL_MARKS))
    .addOption(choice('--money-out <sign>', 'how the file writes money out', SIGNS))
    .addOption(choice('--fees <rule>', 'whether the amounts have the fees in them', FEE_RULES))
    .option('--year <year>', 'for dates with none: the year of the oldest row', fullYear)
    .option('--accept-difference', 'take the rows of a PDF that do not add up to its totals')
    .option('--encoding <name>', 'such as windows-1250 or shift_jis')
    .option('--date-column <n>', 'the column of dates, counted from 1', columnNumber)
    .option('--amount-column <n>', 'the column of amounts', columnNumber)
    .option('--out-column <n>', 'the column of money out', columnNumber)
    .option('--in-column <n>', 'the column of money in', columnNumber)
    .option('--direction-column <n>', 'the column that says debit or credit', columnNumber)
    .option('--remarks-column <n>', 'the column of remarks', columnNumber);
}

export function answersFrom(flags: AnswerFlags): Answers {
  const { dateColumn, amountColumn, outColumn, inColumn, directionColumn, remarksColumn } = flags;
  return {
    ...{ dateColumn, amountColumn, outColumn, inColumn, directionColumn, remarksColumn },
    dateOrder: flags.dateOrder && DATE_ORDERS[flags.dateOrder],
    decimalMark: flags.decimalMark && DECIMAL_MARKS[flags.decimalMark],
    moneyOut: flags.moneyOut && SIGNS[flags.moneyOut],
    fees: flags.fees && FEE_RULES[flags.fees],
    encoding: flags.encoding,
    year: flags.year,
    acceptDifference: flags.acceptDifference,
  };
}

export function flagsFor(answers: Answers): string {
  return Object.entries<string | number | boolean | undefined>({ ...answers })
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) =>
        `--${name.replace(/[A-Z]/g, '-$&')}${value === true ? '' : ` ${String(value)}`}`,
    )
    .join(' ')
    .toLowerCase();
}

function columnNumber(text: string): number {
  if (/^[1-9]\d{0,2}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give the number of a column, counted from 1.');
}

function fullYear(text: string): number {
  if (/^(19|20|21)\d\d$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give the year with four digits, such as 2025.');
}
