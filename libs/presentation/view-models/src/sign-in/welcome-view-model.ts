import type {
  Authentication,
  InvitationPreview,
  SignInMethods,
  SignUpPolicy,
  SingleSignOn,
} from '@outlay/domain';
import { LiveViewModel } from '../state';

export interface Welcome {
  readonly policy: SignUpPolicy;
  readonly methods: SignInMethods;
  readonly invitation: InvitationPreview | null;
}

/** What a visitor may do here, given the token of their invitation if they have one. */
export class WelcomeViewModel extends LiveViewModel<Welcome> {
  static readonly inject = ['authentication', 'singleSignOn'] as const;

  constructor(
    private readonly token: string | null,
    private readonly authentication: Authentication,
    private readonly singleSignOn: SingleSignOn,
  ) {
    // A visitor has no household whose changes to follow.
    super({ subscribe: () => () => undefined });
  }

  protected async load(): Promise<Welcome> {
    const [policy, methods, invitation] = await Promise.all([
      this.authentication.policy(),
      this.singleSignOn.methods(),
      this.token ? this.authentication.invitation(this.token) : null,
    ]);
    return { policy, methods, invitation };
  }
}

declare module '@outlay/di' {
  interface Ports {
    welcomeViewModelFor: (token: string | null) => WelcomeViewModel;
  }
}
