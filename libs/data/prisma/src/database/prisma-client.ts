import { PrismaClient } from '../generated/client';
import type { Database } from './database';
import { rethrowExplained } from './failures';

export function createPrismaClient({ adapter }: Database) {
  return new PrismaClient({ adapter, errorFormat: 'minimal' }).$extends({
    query: {
      $allModels: { $allOperations: ({ args, query }) => query(args).catch(rethrowExplained) },
    },
  });
}

export type Client = ReturnType<typeof createPrismaClient>;

declare module '@outlay/domain/ports' {
  interface Ports {
    prismaClient: Client;
  }
}
