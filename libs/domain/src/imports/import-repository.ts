import type { Expense } from '../expenses';
import type { ForHousehold } from '../households';
import type { NamedFile } from '../receipts';
import type { Period } from '../values';
import type { RowTrace } from './duplicates';
import type { Import } from './imports';
import type { RememberedImport } from './remembered-answers';

export interface StoredImport extends Import {
  /** What it created, to remove on undo if nothing else has come to use them. */
  readonly acNumbers: readonly string[];
  readonly categoryIds: readonly string[];
}

/** A row as its file had it. It outlives the entry, so that a deleted one does not come back. */
export interface ImportedRow extends RowTrace {
  readonly importId: string;
  readonly expenseId: string;
  /** False when it was matched to an entry that was there. */
  readonly isAdded: boolean;
  /** The category that the other side lost by becoming a transfer. */
  readonly displacedCategoryId: string | null;
}

export interface Candidates {
  /** Entries in the accounts, that no file brought. */
  readonly typed: readonly Expense[];
  /** Entries from files, that are neither split nor a transfer yet. */
  readonly imported: readonly Expense[];
}

export interface ImportRepository {
  list(): Promise<StoredImport[]>;
  add(imports: readonly StoredImport[]): Promise<void>;
  addRows(rows: readonly ImportedRow[]): Promise<void>;
  traces(acNumber: string, period: Period): Promise<RowTrace[]>;
  /** Those of the expenses that are in the account, binned or not. */
  existing(acNumber: string, expenseIds: readonly string[]): Promise<string[]>;
  /** What these rows might be matched with: entries of their amounts, within `days` of them. */
  candidates(rows: readonly Expense[], days: number): Promise<Candidates>;
  /** The latest category of recent remarks, oldest first. */
  recentCategories(): Promise<{ remarks: string; categoryId: string }[]>;
  remembered(layout: string): Promise<RememberedImport[]>;
  remember(lastTime: RememberedImport): Promise<void>;
  /** With the entries, accounts and categories that it added. Frees the other side of a transfer. */
  remove(stored: StoredImport): Promise<void>;
}

/** In the database and not in memory, as another process may get the next request. */
export interface UploadRepository {
  /** Drops the oldest, once there are many. */
  add(id: string, file: NamedFile, expiresAt: Date): Promise<void>;
  read(id: string): Promise<NamedFile | null>;
  remove(id: string): Promise<void>;
  removeExpired(now: Date): Promise<void>;
}

declare module '@outlay/di' {
  interface Ports {
    importRepositoryFor: ForHousehold<ImportRepository>;
    uploadRepositoryFor: ForHousehold<UploadRepository>;
  }
}
