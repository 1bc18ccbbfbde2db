import type { ActiveSession, ApiToken, NewApiToken, Security, TwoStepSetup } from '@outlay/domain';
import {
  ApiTokensDocument,
  BeginTwoStepDocument,
  ChangePasswordDocument,
  ConfirmTwoStepDocument,
  CreateApiTokenDocument,
  DisableTwoStepDocument,
  EndSessionDocument,
  RevokeApiTokenDocument,
  SessionsDocument,
} from '../generated/operations';
import type { Api } from '../transport/api';
import { toInstant } from '../transport/scalars';

export class GraphqlSecurity implements Security {
  static readonly inject = ['api'] as const;

  constructor(private readonly api: Api) {}

  async changePassword(currentPassword: string, newPassword: string): Promise<void> {
    await this.api.mutate(ChangePasswordDocument, { currentPassword, newPassword });
  }

  async sessions(): Promise<ActiveSession[]> {
    return (await this.api.query(SessionsDocument, {})).sessions.map((wire) => ({
      ...wire,
      createdAt: toInstant(wire.createdAt),
      refreshedAt: toInstant(wire.refreshedAt),
    }));
  }

  async endSession(id: string): Promise<void> {
    await this.api.mutate(EndSessionDocument, { id });
  }

  async beginTwoStep(password: string): Promise<TwoStepSetup> {
    return (await this.api.mutate(BeginTwoStepDocument, { password })).beginTwoStep;
  }

  async confirmTwoStep(code: string): Promise<readonly string[]> {
    return (await this.api.mutate(ConfirmTwoStepDocument, { code })).confirmTwoStep;
  }

  async disableTwoStep(password: string): Promise<void> {
    await this.api.mutate(DisableTwoStepDocument, { password });
  }

  async apiTokens(): Promise<ApiToken[]> {
    const { apiTokens } = await this.api.query(ApiTokensDocument, {});
    return apiTokens.map((wire) => ({ ...wire, createdAt: toInstant(wire.createdAt) }));
  }

  async createApiToken(name: string, isReadOnly: boolean): Promise<NewApiToken> {
    const { createApiToken: wire } = await this.api.mutate(CreateApiTokenDocument, {
      name,
      isReadOnly,
    });
    return { ...wire, createdAt: toInstant(wire.createdAt) };
  }

  async revokeApiToken(id: string): Promise<void> {
    await this.api.mutate(RevokeApiTokenDocument, { id });
  }
}
