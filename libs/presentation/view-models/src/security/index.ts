export * from './security.module';
