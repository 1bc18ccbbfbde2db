export { ClockModule } from './clock/clock.module';
export { IdsModule } from './ids/ids.module';
export { SchedulerModule } from './jobs/scheduler.module';
export { LogModule } from './log/log.module';
export { PinoLog } from './log/pino-log';
export { PasswordHasherModule } from './sign-in/password-hasher.module';
export { SecretsModule } from './sign-in/secrets.module';
