import { dateAt, startOfMonth, type CalendarDate, type Clock, type Members } from '@outlay/domain';

/** Knows which month it is for the household, without making a screen wait to find out. */
export class HouseholdCalendar {
  static readonly inject = ['members', 'clock'] as const;
  private timeZone = 'UTC';

  constructor(
    private readonly members: Members,
    private readonly clock: Clock,
  ) {}

  /** Guesses the month while it asks for the zone. Only around a month's turn can it guess wrong. */
  async withThisMonth<T>(load: (month: CalendarDate) => Promise<T>): Promise<T> {
    const guess = this.thisMonth();
    const [{ household }, loaded] = await Promise.all([this.members.me(), load(guess)]);
    this.timeZone = household.timeZone;
    const month = this.thisMonth();
    return month === guess ? loaded : load(month);
  }

  private thisMonth(): CalendarDate {
    return startOfMonth(dateAt(this.clock.now(), this.timeZone));
  }
}

declare module '@outlay/di' {
  interface Ports {
    householdCalendar: HouseholdCalendar;
  }
}
