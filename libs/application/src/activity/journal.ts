import { requireRole } from '@outlay/domain';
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
  Role,
  UnitOfWork,
} from '@outlay/domain';

export type Author = Pick<Member, 'name' | 'role' | 'household'>;
export type JournalFor = (author: Author) => Journal;

/** It may be run again after a deadlock, so it changes nothing but the database. */
type Work<T> = (record: (deed: Deed) => void) => Promise<T>;

/** The author of what Outlay does by itself. */
export function outlayIn(household: Household): Author {
  return { name: 'Outlay', role: 'EDITOR', household };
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
    'eventBus',
    'clock',
    'ids',
  ] as const;

  constructor(
    private readonly author: Author,
    private readonly unitOfWork: UnitOfWork,
    private readonly activityOf: ForHousehold<ActivityRepository>,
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
        const deeds: Deed[] = [];
        const result = await work((deed) => deeds.push(deed));
        await this.keep(
          deeds.filter(({ action, changes }) => action !== 'CHANGED' || changes.length > 0),
        );
        await this.eventBus.publish(this.author.household.id);
        return result;
      },
      householdLock(this.author.household, alone),
    );
  }

  private async keep(deeds: readonly Deed[]): Promise<void> {
    if (deeds.length === 0) return;
    const { name: memberName, household } = this.author;
    const at = this.clock.now();
    await this.activityOf(household).add(
      deeds.map((deed) => ({ ...deed, id: this.ids.next(), at, memberName })),
    );
  }
}

declare module '@outlay/domain/ports' {
  interface Ports {
    journalFor: JournalFor;
  }
}
