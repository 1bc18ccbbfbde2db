import { bind, factory } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { Connection } from './connection';
import { createPrismaClient } from './prisma-client';
import { PrismaHealth } from './prisma-health';
import { PrismaUnitOfWork } from './prisma-unit-of-work';

@Bindings(
  factory('prismaClient', ['database'], createPrismaClient),
  bind('connection', Connection),
  bind('unitOfWork', PrismaUnitOfWork),
  bind('health', PrismaHealth),
)
export class PrismaModule {}
