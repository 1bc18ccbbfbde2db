import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaRateRepository } from './prisma-rate-repository';

@Bindings(assisted('rateRepositoryFor', PrismaRateRepository))
export class RateRepositoryModule {}
