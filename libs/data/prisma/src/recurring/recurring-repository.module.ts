import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaRecurringRepository } from './prisma-recurring-repository';

@Bindings(assisted('recurringRepositoryFor', PrismaRecurringRepository))
export class RecurringRepositoryModule {}
