import { badInput, checkedEmail, normalisedCode, OutlayError } from '@outlay/domain';
import type {
  Clock,
  CredentialRepository,
  Credentials,
  Member,
  OneTimePasswords,
  PasswordHasher,
  SecretBox,
  Secrets,
  SessionRepository,
  SignInInput,
} from '@outlay/domain';
import type { Throttle } from './throttle';

const FRESH_MINUTES = 10;

/** Checks passwords and second-step codes. */
export class CredentialChecker {
  static readonly inject = [
    'credentialRepository',
    'sessionRepository',
    'passwordHasher',
    'oneTimePasswords',
    'secrets',
    'secretBox',
    'throttle',
    'clock',
  ] as const;

  constructor(
    private readonly credentials: CredentialRepository,
    private readonly sessions: SessionRepository,
    private readonly hasher: PasswordHasher,
    private readonly oneTimePasswords: OneTimePasswords,
    private readonly secrets: Secrets,
    private readonly secretBox: SecretBox,
    private readonly throttle: Throttle,
    private readonly clock: Clock,
  ) {}

  async checkSignIn({ email: typed, password, code = '' }: SignInInput): Promise<Credentials> {
    const email = checkedEmail(typed);
    const credentials = await this.match(email, password);
    if (!credentials)
      throw new OutlayError('UNAUTHENTICATED', 'The email or the password is wrong.');
    if (credentials.hasTwoStep && code === '') {
      await this.throttle.forgive('email', email);
      throw new OutlayError(
        'SECOND_STEP_REQUIRED',
        'Enter the code from your authenticator app, or a recovery code.',
        'code',
      );
    }
    if (credentials.hasTwoStep) await this.spendCode(credentials, code);
    await this.throttle.clear('email', email);
    return credentials;
  }

  /** Asks a signed-in member for their password again, before something grave. */
  async confirm(member: Member, password: string, field: string): Promise<Credentials> {
    const { email } = member;
    const own = await this.credentials.find(email);
    if (own?.passwordHash === '') {
      await this.requireFreshSession(member);
      return own;
    }
    const credentials = await this.match(email, password);
    if (!credentials) throw badInput(field, 'That is not your password.');
    await this.throttle.forgive('email', email);
    return credentials;
  }

  /** A code works once, so one that was seen over a shoulder is of no use. */
  async spendCode({ memberId, totpSecret }: Credentials, typed: string): Promise<void> {
    const code = normalisedCode(typed);
    const secret = totpSecret && this.secretBox.open(totpSecret);
    const step = secret ? this.oneTimePasswords.stepOf(secret, code, this.clock.now()) : null;
    const isSpent = await (step === null
      ? this.credentials.spendRecoveryCode(memberId, this.secrets.hash(code))
      : this.credentials.spendTimeStep(memberId, step));
    if (isSpent) return;
    throw badInput(
      'code',
      totpSecret && !secret
        ? 'This server has lost the key to your app’s codes. Use a recovery code, then set two-step sign-in up again. Or ask whoever runs it for a new password.'
        : 'That code is wrong or was used already. Wait for the next one.',
    );
  }

  /** A member who has no password proves who they are by having just signed in. */
  private async requireFreshSession({ id, sessionId }: Member): Promise<void> {
    const session = (await this.sessions.of(id)).find((each) => each.id === sessionId);
    const age = this.clock.now().getTime() - (session?.createdAt.getTime() ?? 0);
    if (age <= FRESH_MINUTES * 60_000) return;
    throw new OutlayError(
      'FORBIDDEN',
      `Sign out and in again, then do this within ${FRESH_MINUTES} minutes.`,
    );
  }

  /** An unknown email takes the same steps and the same time as a wrong password. */
  private async match(email: string, password: string): Promise<Credentials | null> {
    await this.throttle.admit('email', email);
    const credentials = await this.credentials.find(email);
    const hash = credentials?.passwordHash ? credentials.passwordHash : null;
    return (await this.hasher.verify(hash, password)) ? credentials : null;
  }
}

declare module '@outlay/di' {
  interface Ports {
    credentialChecker: CredentialChecker;
  }
}
