export * from './builders';
export * from './fakes/broken';
export * from './fakes/fixed-clock';
export * from './server/test-member';
export * from './server/test-modules';
export * from './server/test-server';
export { TestDatabaseModule } from './database/test-database.module';
