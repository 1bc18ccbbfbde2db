import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaAttemptRepository } from './prisma-attempt-repository';
import { PrismaCredentialRepository } from './prisma-credential-repository';
import { PrismaSessionRepository } from './prisma-session-repository';

@Bindings(
  bind('credentialRepository', PrismaCredentialRepository),
  bind('sessionRepository', PrismaSessionRepository),
  bind('attemptRepository', PrismaAttemptRepository),
)
export class SignInRepositoryModule {}
