import { bind, factory } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { Connection } from './connection';
import { Driver } from './driver';
import { createPrismaClient } from './prisma-client';
import { PrismaHealth } from './prisma-health';
import { PrismaUnitOfWork } from './prisma-unit-of-work';

@Bindings(
  bind('driver', Driver),
  factory('prismaClient', ['driver'], createPrismaClient),
  bind('connection', Connection),
  bind('unitOfWork', PrismaUnitOfWork),
  bind('health', PrismaHealth),
)
export class PrismaModule {}
