import type { AttemptRepository, Clock, Job, SessionRepository } from '@outlay/domain';

export class ForgetExpiredJob implements Job {
  static readonly inject = ['sessionRepository', 'attemptRepository', 'clock'] as const;
  readonly name = 'forget expired tokens and attempts';

  constructor(
    private readonly sessions: SessionRepository,
    private readonly attempts: AttemptRepository,
    private readonly clock: Clock,
  ) {}

  async run(): Promise<void> {
    await this.sessions.removeExpired(this.clock.now());
    await this.attempts.removeExpired(this.clock.now());
  }
}
