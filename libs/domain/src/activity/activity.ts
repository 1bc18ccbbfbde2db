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
export interface Deed {
  readonly action: Action;
  /** The kind of thing, in words: `expense`, `account`. */
  readonly subject: string;
  readonly title: string;
  readonly changes: readonly FieldChange[];
}

export interface ActivityEntry extends Deed {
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

export function created(thing: Description): Deed {
  return deed('CREATED', thing, {}, thing.fields);
}

export function changed(before: Description, after: Description): Deed {
  return deed('CHANGED', after, before.fields, after.fields);
}

export function deleted(thing: Description): Deed {
  return deed('DELETED', thing, thing.fields, {});
}

export function restored(thing: Description): Deed {
  return deed('RESTORED', thing, {}, {});
}

export function saved(before: Description | null, after: Description): Deed {
  return before ? changed(before, after) : created(after);
}

function deed(
  action: Action,
  { subject, title }: Description,
  before: Description['fields'] = {},
  after: Description['fields'] = {},
): Deed {
  const shown = (text?: string | null) => (text === '' ? null : (text ?? null));
  const changes = unique([...Object.keys(before), ...Object.keys(after)])
    .map((field) => ({ field, before: shown(before[field]), after: shown(after[field]) }))
    .filter((change) => change.before !== change.after);
  return { action, subject, title, changes };
}

declare module '../ports' {
  interface Ports {
    activity: Activity;
    activityFor: ForMember<Activity>;
    activityRepositoryFor: ForHousehold<ActivityRepository>;
  }
}
