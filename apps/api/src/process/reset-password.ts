import { NestFactory } from '@nestjs/core';
import { rootModule } from '@outlay/di-nest';
import type { PasswordReset, Settings } from '@outlay/domain';
import { settingsModule } from '../create-server';
import { coreModules } from '../modules';

/** The use cases with no HTTP server in front of them. Returns the new password. */
export async function resetPassword(settings: Settings, email: string): Promise<string> {
  const app = await NestFactory.createApplicationContext(
    rootModule([settingsModule(settings), ...coreModules]),
    { logger: false, abortOnError: false },
  );
  return app
    .get<PasswordReset>('passwordReset')
    .reset(email)
    .finally(() => app.close());
}
