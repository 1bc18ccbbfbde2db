import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { rootModule } from '@outlay/di-nest';
import type { PasswordReset, SecretAudit, Settings } from '@outlay/domain';
import { settingsModule } from '../create-server';
import { coreModules } from '../modules';
import { secretKeysOf } from './secret-keys';

/** Returns the new password. */
export function resetPassword(settings: Settings, email: string): Promise<string> {
  return withUseCases(settings, (app) => app.get<PasswordReset>('passwordReset').reset(email));
}

export function lostSecrets(settings: Settings): Promise<string[]> {
  return withUseCases({ ...settings, secretKeys: secretKeysOf(settings) }, (app) =>
    app.get<SecretAudit>('secretAudit').lost(),
  );
}

/** The use cases with no HTTP server in front of them. */
async function withUseCases<T>(
  settings: Settings,
  work: (app: INestApplicationContext) => Promise<T>,
): Promise<T> {
  const app = await NestFactory.createApplicationContext(
    rootModule([settingsModule(settings), ...coreModules]),
    { logger: false, abortOnError: false },
  );
  return work(app).finally(() => app.close());
}
