import { OutlayError, requireRole } from '@outlay/domain';
import type {
  ActivityRepository,
  Clock,
  Deed,
  EventBus,
  ForHousehold,
  Household,
  Ids,
  Lock,
  Member,
  MemberRepository,
  Role,
  UnitOfWork,
} from '@outlay/domain';

/** A member, or with no id Outlay itself. */
export type Author = Pick<Member, 'name' | 'role' | 'household'> & { readonly id: string | null };
export type JournalFor = (author: Author) => Journal;

/** It may be run again after a deadlock, so it changes nothing but the database. */
type Work<T> = (record: (deed: Deed) => void) => Promise<T>;

/** The author of what Outlay does by itself. */
export function outlayIn(household: Household): Author {
  return { id: null, name: 'Outlay', role: 'EDITOR', household };
}

export function householdLock({ id }: Household, alone: boolean): Lock {
  return { name: `household ${id}`, alone };
}

/**
 * The one way to change a household. It checks the role, runs the work in a transaction, adds
 * what the work records to the activity list, and tells the other members after the commit.
 */
export class Journal {
  static readonly inject = [
    'unitOfWork',
    'activityRepositoryFor',
    'memberRepositoryFor',
    'eventBus',
    'clock',
    'ids',
  ] as const;

  constructor(
    private readonly author: Author,
    private readonly unitOfWork: UnitOfWork,
    private readonly activityOf: ForHousehold<ActivityRepository>,
    private readonly membersOf: ForHousehold<MemberRepository>,
    private readonly eventBus: EventBus,
    private readonly clock: Clock,
    private readonly ids: Ids,
  ) {}

  /** For entries. Any number of these run side by side. */
  write<T>(work: Work<T>): Promise<T> {
    return this.run(work, 'EDITOR', false);
  }

  /** For what entries depend on, such as accounts and categories: no other write is under way. */
  writeAlone<T>(work: Work<T>, least: Role = 'EDITOR'): Promise<T> {
    return this.run(work, least, true);
  }

  private async run<T>(work: Work<T>, least: Role, alone: boolean): Promise<T> {
    requireRole(this.author, least);
    return this.unitOfWork.run(
      async () => {
        if (alone) await this.confirmStanding(least);
        const deeds: Deed[] = [];
        const result = await work((deed) => deeds.push(deed));
        await Promise.all([this.keep(deeds), this.eventBus.publish(this.author.household.id)]);
        return result;
      },
      householdLock(this.author.household, alone),
    );
  }

  /** The author was read before the lock, and the write ahead of this one may have changed them. */
  private async confirmStanding(least: Role): Promise<void> {
    const { id, household } = this.author;
    const standing = await this.membersOf(household).standing(id);
    if (id !== null) requireRole({ role: standing.role ?? 'VIEWER' }, least);
    if (standing.currency !== household.currency) {
      throw new OutlayError(
        'CONFLICT',
        'The household’s currency has just changed. Look again, then retry.',
      );
    }
  }

  private async keep(recorded: readonly Deed[]): Promise<void> {
    const deeds = recorded.filter(
      ({ action, changes }) => action !== 'CHANGED' || changes.length > 0,
    );
    if (deeds.length === 0) return;
    const { id: memberId, name: memberName, household } = this.author;
    const at = this.clock.now();
    await this.activityOf(household).add(
      deeds.map((deed) => ({ ...deed, id: this.ids.next(), at, memberId, memberName })),
    );
  }
}

declare module '@outlay/domain/ports' {
  interface Ports {
    journalFor: JournalFor;
  }
}
