import { badInput, checkedEmail, normalisedCode, OutlayError } from '@outlay/domain';
import type {
  Clock,
  CredentialRepository,
  Credentials,
  Member,
  OneTimePasswords,
  PasswordHasher,
  Secrets,
  SignInInput,
} from '@outlay/domain';
import type { Throttle } from './throttle';

/** Checks passwords and second-step codes. */
export class CredentialChecker {
  static readonly inject = [
    'credentialRepository',
    'passwordHasher',
    'oneTimePasswords',
    'secrets',
    'throttle',
    'clock',
  ] as const;

  constructor(
    private readonly credentials: CredentialRepository,
    private readonly hasher: PasswordHasher,
    private readonly oneTimePasswords: OneTimePasswords,
    private readonly secrets: Secrets,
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
  async confirm({ email }: Member, password: string, field: string): Promise<Credentials> {
    const credentials = await this.match(email, password);
    if (!credentials) throw badInput(field, 'That is not your password.');
    await this.throttle.forgive('email', email);
    return credentials;
  }

  /** A code works once, so one that was seen over a shoulder is of no use. */
  async spendCode({ memberId, totpSecret }: Credentials, typed: string): Promise<void> {
    const code = normalisedCode(typed);
    const step =
      totpSecret === null ? null : this.oneTimePasswords.stepOf(totpSecret, code, this.clock.now());
    const isSpent = await (step === null
      ? this.credentials.spendRecoveryCode(memberId, this.secrets.hash(code))
      : this.credentials.spendTimeStep(memberId, step));
    if (!isSpent)
      throw badInput('code', 'That code is wrong or was used already. Wait for the next one.');
  }

  /** An unknown email takes the same steps and the same time as a wrong password. */
  private async match(email: string, password: string): Promise<Credentials | null> {
    await this.throttle.admit('email', email);
    const credentials = await this.credentials.find(email);
    return (await this.hasher.verify(credentials?.passwordHash ?? null, password))
      ? credentials
      : null;
  }
}

declare module '@outlay/di' {
  interface Ports {
    credentialChecker: CredentialChecker;
  }
}
