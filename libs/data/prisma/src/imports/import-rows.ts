import { DATE_ORDERS, DECIMAL_MARKS, SIGNS } from '@outlay/domain';
import { z } from 'zod';
import { column } from '../database/columns';
import { sql } from '../database/sql';

export const TRACE_COLUMNS = sql`
  ac_number AS "acNumber", to_char(date, 'YYYY-MM-DD') AS date, minor_units::text AS "minorUnits", text, mark, format`;

export const traceRow = z.object({
  acNumber: z.string(),
  date: column.date,
  minorUnits: z.string(),
  text: z.string(),
  mark: z.string(),
  format: z.string(),
});

export const rememberedRow = z.object({
  acNumber: z.string(),
  layout: z.string(),
  source: z.string(),
  answers: z
    .object({
      dateOrder: z.enum(DATE_ORDERS),
      decimalMark: z.enum(DECIMAL_MARKS),
      moneyOut: z.enum(SIGNS),
      encoding: z.string(),
      dateColumn: z.number(),
      amountColumn: z.number(),
      outColumn: z.number(),
      inColumn: z.number(),
      directionColumn: z.number(),
      remarksColumn: z.number(),
    })
    .partial(),
});
