export * from './migrations/migrate';
export * from './migrations/read-migrations';
export * from './package-root';
