import { Module } from '@nestjs/common';
import { bind, value } from '@outlay/di';
import { Bindings, provide } from '@outlay/di-nest';
import { SystemClock } from './clock/system-clock';
import { FileSpool } from './exports/file-spool';
import { MonotonicUlids } from './ids/monotonic-ulids';
import { IntervalScheduler } from './jobs/interval-scheduler';
import { PinoLog } from './log/pino-log';
import { AesSecretBox } from './sign-in/aes-secret-box';
import { Argon2PasswordHasher } from './sign-in/argon2-password-hasher';
import { RandomSecrets } from './sign-in/random-secrets';
import { TimeBasedPasswords } from './sign-in/time-based-passwords';

// Each edge of the process is a module of its own, so that a test or a variant can swap it alone.

@Bindings(bind('clock', SystemClock))
export class ClockModule {}

@Bindings(bind('ids', MonotonicUlids))
export class IdsModule {}

@Module({ providers: [provide(IntervalScheduler)] })
export class SchedulerModule {}

@Bindings(value('logStream', process.stderr), bind('log', PinoLog))
export class LogModule {}

@Bindings(bind('passwordHasher', Argon2PasswordHasher))
export class PasswordHasherModule {}

@Bindings(bind('secrets', RandomSecrets), bind('oneTimePasswords', TimeBasedPasswords))
export class SecretsModule {}

@Bindings(bind('spool', FileSpool))
export class SpoolModule {}

@Bindings(bind('secretBox', AesSecretBox))
export class SecretBoxModule {}
