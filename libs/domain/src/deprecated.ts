import type * as di from '@outlay/di';
import type { ActivityRecord } from './activity';
import { binDates } from './bin';
import type { ChartOfAccounts } from './expenses';
import type { RememberedImport } from './imports';
import { ruleApplier } from './rules';
import { mapWithPauses } from './statements';

/** @deprecated Import it from `@outlay/di`. */
export type Ports = di.Ports;
/** @deprecated Import it from `@outlay/di`. */
export type Lazy<T> = di.Lazy<T>;
/** @deprecated Use `ActivityRecord`. */
export type Deed = ActivityRecord;
/** @deprecated Use `ChartOfAccounts`. */
export type Chart = ChartOfAccounts;
/** @deprecated Use `RememberedImport`. */
export type Memory = RememberedImport;
/** @deprecated Use `binDates`. */
export const binStay = binDates;
/** @deprecated Use `ruleApplier`. */
export const ruling = ruleApplier;
/** @deprecated Use `mapWithPauses`. */
export const paced = mapWithPauses;
