import type {
  Authentication,
  InvitationPreview,
  IssuedSession,
  LookAroundInput,
  Settings,
  SignInInput,
  SignUpInput,
  SignUpPolicy,
  Tokens,
  Visitor,
} from '@outlay/domain';
import type { CredentialChecker } from './credential-checker';
import type { DemoHouseholds } from './demo-households';
import type { Enrolment } from './enrolment';
import { requirePasswords } from './sign-in-methods';
import type { Throttle } from './throttle';

export class AuthenticationUseCases implements Authentication<IssuedSession> {
  static readonly inject = [
    'enrolment',
    'demoHouseholds',
    'credentialChecker',
    'tokens',
    'throttle',
    'settings',
  ] as const;

  constructor(
    private readonly visitor: Visitor,
    private readonly enrolment: Enrolment,
    private readonly demos: DemoHouseholds,
    private readonly credentialChecker: CredentialChecker,
    private readonly tokens: Tokens,
    private readonly throttle: Throttle,
    private readonly settings: Settings,
  ) {}

  policy(): Promise<SignUpPolicy> {
    return this.enrolment.policy();
  }

  async invitation(token: string): Promise<InvitationPreview | null> {
    const invitation = await this.enrolment.invitation(token);
    return invitation && { householdName: invitation.household.name, role: invitation.role };
  }

  async signUp(input: SignUpInput): Promise<IssuedSession> {
    requirePasswords(this.settings);
    return this.openSession(() => this.enrolment.enrol(input));
  }

  lookAround(input: LookAroundInput): Promise<IssuedSession> {
    return this.openSession(() => this.demos.start(input));
  }

  async signIn(input: SignInInput): Promise<IssuedSession> {
    requirePasswords(this.settings);
    return this.openSession(async () => {
      const { memberId, householdId } = await this.credentialChecker.checkSignIn(input);
      return { id: memberId, householdId };
    });
  }

  private async openSession(
    identify: () => Promise<{ id: string; householdId: string }>,
  ): Promise<IssuedSession> {
    const { address, userAgent } = this.visitor;
    return this.tokens.open(await this.throttle.inTurn(address, identify), userAgent);
  }
}
