import type {
  CredentialRepository,
  FeedRepository,
  ForHousehold,
  HouseholdRepository,
  SecretAudit,
  SecretBox,
} from '@outlay/domain';

export class StoredSecrets implements SecretAudit {
  static readonly inject = [
    'credentialRepository',
    'householdRepository',
    'feedRepositoryFor',
    'secretBox',
  ] as const;

  constructor(
    private readonly credentials: CredentialRepository,
    private readonly households: HouseholdRepository,
    private readonly feedsOf: ForHousehold<FeedRepository>,
    private readonly box: SecretBox,
  ) {}

  async sealAll(): Promise<void> {
    for (const { email, totpSecret } of await this.credentials.twoStepSecrets()) {
      if (this.box.hasKey && this.box.open(totpSecret) === totpSecret)
        await this.credentials.replaceTwoStepSecret(email, totpSecret, this.box.seal(totpSecret));
    }
  }

  async lost(): Promise<string[]> {
    const isLost = (stored: string) => this.box.open(stored) === null;
    const advice = (await this.credentials.twoStepSecrets())
      .filter(({ hasTwoStep, totpSecret }) => hasTwoStep && isLost(totpSecret))
      .map(
        ({ email }) =>
          `Two-step sign-in of ${email}: they sign in with a recovery code, or you run "outlay reset-password ${email}".`,
      );
    for (const household of await this.households.all()) {
      if ((await this.feedsOf(household).list()).some(({ access }) => isLost(access)))
        advice.push(`The bank feed of ${household.name}: an owner gives it a new setup token.`);
    }
    return advice;
  }
}
