import type {
  Authentication,
  InvitationPreview,
  Session,
  SignInInput,
  SignUpInput,
  SignUpPolicy,
} from '@outlay/domain';
import type { Client } from '@urql/core';
import {
  InvitationDocument,
  SignInDocument,
  SignUpDocument,
  SignUpPolicyDocument,
} from '../generated/operations';
import { send } from '../transport/send';

export class GraphqlAuthentication implements Authentication {
  static readonly inject = ['publicClient'] as const;

  constructor(private readonly client: Client) {}

  async policy(): Promise<SignUpPolicy> {
    return (await send(this.client, 'query', SignUpPolicyDocument, {})).signUpPolicy;
  }

  async invitation(token: string): Promise<InvitationPreview | null> {
    return (await send(this.client, 'query', InvitationDocument, { token })).invitation;
  }

  async signUp(input: SignUpInput): Promise<Session> {
    return (await send(this.client, 'mutation', SignUpDocument, { input })).signUp;
  }

  async signIn(input: SignInInput): Promise<Session> {
    return (await send(this.client, 'mutation', SignInDocument, { input })).signIn;
  }
}
