import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaHouseholdRepository } from './prisma-household-repository';

@Bindings(bind('householdRepository', PrismaHouseholdRepository))
export class HouseholdRepositoryModule {}
