import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaIdempotencyRepository } from './prisma-idempotency-repository';

@Bindings(assisted('idempotencyRepositoryFor', PrismaIdempotencyRepository))
export class IdempotencyRepositoryModule {}
