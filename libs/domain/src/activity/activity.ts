import type { ForHousehold } from '../households';
import type { ForMember } from '../members';
import { unique, type Cursor } from '../values';

export const ACTIONS = ['CREATED', 'CHANGED', 'DELETED', 'RESTORED'] as const;
export type Action = (typeof ACTIONS)[number];

export interface FieldChange {
  readonly field: string;
  readonly before: string | null;
  readonly after: string | null;
}

/** What was done. It holds names and not ids, so it still reads after the things are gone. */
export interface ActivityRecord {
  readonly action: Action;
  /** The kind of thing, in words: `expense`, `account`. */
  readonly subject: string;
  readonly title: string;
  readonly changes: readonly FieldChange[];
}

export interface ActivityEntry extends ActivityRecord {
  readonly id: string;
  readonly at: Date;
  /** Null for what Outlay did by itself. */
  readonly memberId: string | null;
  readonly memberName: string;
}

export interface Activity {
  /** Newest first. */
  list(cursor?: Cursor): Promise<readonly ActivityEntry[]>;
}

export interface ActivityRepository {
  list(first: number, after: string | null): Promise<ActivityEntry[]>;
  add(entries: readonly ActivityEntry[]): Promise<void>;
}

/** A thing as the activity list tells it: its title, and its fields in words. */
export interface Description {
  readonly subject: string;
  readonly title: string;
  readonly fields?: Readonly<Record<string, string | null | undefined>>;
}

export function created(thing: Description): ActivityRecord {
  return activityRecord('CREATED', thing, {}, thing.fields);
}

export function changed(before: Description, after: Description): ActivityRecord {
  return activityRecord('CHANGED', after, before.fields, after.fields);
}

export function deleted(thing: Description): ActivityRecord {
  return activityRecord('DELETED', thing, thing.fields, {});
}

export function restored(thing: Description): ActivityRecord {
  return activityRecord('RESTORED', thing, {}, {});
}

export function saved(before: Description | null, after: Description): ActivityRecord {
  return before ? changed(before, after) : created(after);
}

function activityRecord(
  action: Action,
  { subject, title }: Description,
  before: Description['fields'] = {},
  after: Description['fields'] = {},
): ActivityRecord {
  const shown = (text?: string | null) => (text === '' ? null : (text ?? null));
  const changes = unique([...Object.keys(before), ...Object.keys(after)])
    .map((field) => ({ field, before: shown(before[field]), after: shown(after[field]) }))
    .filter((change) => change.before !== change.after);
  return { action, subject, title, changes };
}

declare module '@outlay/di' {
  interface Ports {
    activity: Activity;
    activityFor: ForMember<Activity>;
    activityRepositoryFor: ForHousehold<ActivityRepository>;
  }
}
