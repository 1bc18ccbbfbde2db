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
import { dataOf } from '../transport/results';

export class GraphqlAuthentication implements Authentication {
  static readonly inject = ['publicClient'] as const;

  constructor(private readonly client: Client) {}

  async policy(): Promise<SignUpPolicy> {
    return dataOf(await this.client.query(SignUpPolicyDocument, {})).signUpPolicy;
  }

  async invitation(token: string): Promise<InvitationPreview | null> {
    return dataOf(await this.client.query(InvitationDocument, { token })).invitation;
  }

  async signUp(input: SignUpInput): Promise<Session> {
    return dataOf(await this.client.mutation(SignUpDocument, { input })).signUp;
  }

  async signIn(input: SignInInput): Promise<Session> {
    return dataOf(await this.client.mutation(SignInDocument, { input })).signIn;
  }
}
