import type { Ports } from '@outlay/di';
import { Context, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { LookAroundInput, SignInInput, SignUpInput, Tokens } from '@outlay/domain';
import { Public } from '../server/auth.guard';
import type { RequestContext } from '../server/graphql-options';
import { Arg } from '../server/parameters';
import { clearRefreshToken, handOver, refreshTokenOf } from './refresh-cookie';
import {
  InvitationPreviewType,
  LookAroundInputType,
  SessionType,
  SignInInputType,
  SignUpInputType,
  SignUpPolicyType,
} from './sign-in.types';
import { visitorOf } from './visitor';

@Public()
@Resolver()
export class SignInResolver {
  static readonly inject = ['authenticationFor', 'tokens'] as const;

  constructor(
    private readonly authenticationFor: Ports['authenticationFor'],
    private readonly tokens: Tokens,
  ) {}

  @Query(() => SignUpPolicyType)
  signUpPolicy(@Context() context: RequestContext) {
    return this.visit(context).policy();
  }

  @Query(() => InvitationPreviewType, {
    nullable: true,
    description: 'Null when it is unknown, used or expired.',
  })
  invitation(@Context() context: RequestContext, @Arg('token', () => String) token: string) {
    return this.visit(context).invitation(token);
  }

  @Mutation(() => SessionType)
  async signUp(
    @Context() context: RequestContext,
    @Arg('input', () => SignUpInputType) input: SignUpInput,
  ) {
    return handOver(await this.visit(context).signUp(input), context);
  }

  @Mutation(() => SessionType, {
    description:
      'Opens a household of sample data, which is deleted at the first sign-up. After that, it is FORBIDDEN.',
  })
  async lookAround(
    @Context() context: RequestContext,
    @Arg('input', () => LookAroundInputType) input: LookAroundInput,
  ) {
    return handOver(await this.visit(context).lookAround(input), context);
  }

  @Mutation(() => SessionType)
  async signIn(
    @Context() context: RequestContext,
    @Arg('input', () => SignInInputType) input: SignInInput,
  ) {
    return handOver(await this.visit(context).signIn(input), context);
  }

  @Mutation(() => SessionType, {
    nullable: true,
    description: 'Renews the session of the cookie. Null when it has ended.',
  })
  async refreshSession(@Context() context: RequestContext) {
    const session = await this.tokens.refresh(refreshTokenOf(context));
    return session && handOver(session, context);
  }

  @Mutation(() => Boolean, { description: 'Ends the session of the cookie.' })
  async signOut(@Context() context: RequestContext) {
    await this.tokens.close(refreshTokenOf(context));
    clearRefreshToken(context);
    return true;
  }

  private visit(context: RequestContext) {
    return this.authenticationFor(visitorOf(context));
  }
}
