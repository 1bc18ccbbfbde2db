export * from './deprecated';
export { RepositoriesModule } from './repositories.module';
export { ACCESS_CHANNEL, type Database } from './database/database';
export { DatabaseModule } from './database/database.module';
export { PrismaModule } from './database/prisma.module';
export { EventBusModule } from './changes/event-bus.module';
