import type {
  Authentication,
  InvitationPreview,
  LookAroundInput,
  Session,
  SignInInput,
  SignUpInput,
  SignUpPolicy,
} from '@outlay/domain';
import type { Client } from '@urql/core';
import {
  InvitationDocument,
  LookAroundDocument,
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

  async lookAround(input: LookAroundInput): Promise<Session> {
    return dataOf(await this.client.mutation(LookAroundDocument, { input })).lookAround;
  }

  async signIn(input: SignInInput): Promise<Session> {
    return dataOf(await this.client.mutation(SignInDocument, { input })).signIn;
  }
}
