import {
  CATEGORY_COLOURS,
  CATEGORY_ICONS,
  CATEGORY_KINDS,
  STAGES,
  type SideEffects,
} from '@outlay/domain';
import { z } from 'zod';
import { column } from '../database/columns';

export const snapshotsColumn = z.array(
  z.object({
    id: z.string(),
    version: z.number(),
    date: column.date,
    amount: column.decimal,
    isIncome: z.boolean(),
    stage: z.enum(STAGES),
    remarks: z.string(),
    categoryId: z.string().nullable(),
    splits: z.array(
      z.object({
        categoryId: z.string().nullable(),
        amount: column.decimal,
        transferId: z.string().optional(),
      }),
    ),
    transferId: z.string().nullable(),
    recurringId: z.string().nullable(),
    tags: z.array(z.string()),
    note: z.string(),
  }),
);

export const sideEffectsColumn = z.object({
  changed: snapshotsColumn,
  categories: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      kind: z.enum(CATEGORY_KINDS),
      parentId: z.string().nullable(),
      isArchived: z.boolean(),
      colour: z.enum(CATEGORY_COLOURS).default('GREY'),
      icon: z.enum(CATEGORY_ICONS).default('TAG'),
    }),
  ),
  joined: z.object({ from: z.string(), to: z.string(), importIds: z.array(z.string()) }).optional(),
}) satisfies z.ZodType<SideEffects>;
