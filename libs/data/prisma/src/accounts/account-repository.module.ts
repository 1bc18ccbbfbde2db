import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaAccountRepository } from './prisma-account-repository';

@Bindings(assisted('accountRepositoryFor', PrismaAccountRepository))
export class AccountRepositoryModule {}
