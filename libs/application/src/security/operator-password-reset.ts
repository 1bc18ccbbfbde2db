import { checkedEmail, NO_TWO_STEP, OutlayError } from '@outlay/domain';
import type {
  CredentialRepository,
  EventBus,
  PasswordHasher,
  PasswordReset,
  Secrets,
  SessionRepository,
  UnitOfWork,
} from '@outlay/domain';
import type { Throttle } from '../sign-in/throttle';

export class OperatorPasswordReset implements PasswordReset {
  static readonly inject = [
    'credentialRepository',
    'sessionRepository',
    'unitOfWork',
    'eventBus',
    'throttle',
    'passwordHasher',
    'secrets',
  ] as const;

  constructor(
    private readonly credentials: CredentialRepository,
    private readonly sessions: SessionRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly eventBus: EventBus,
    private readonly throttle: Throttle,
    private readonly hasher: PasswordHasher,
    private readonly secrets: Secrets,
  ) {}

  async reset(typed: string): Promise<string> {
    const email = checkedEmail(typed);
    const member = await this.credentials.find(email);
    if (!member)
      throw new OutlayError(
        'NOT_FOUND',
        `Nobody here has the email ${email}. Check its spelling.`,
        'email',
      );
    const password = this.secrets.code();
    const passwordHash = await this.hasher.hash(password);
    await this.unitOfWork.run(async () => {
      await this.credentials.update(member.memberId, { passwordHash, ...NO_TWO_STEP });
      await this.sessions.remove((await this.sessions.of(member.memberId)).map(({ id }) => id));
      await this.throttle.clear('email', email);
      await this.eventBus.publish(member.householdId);
    });
    return password;
  }
}
