export * from './bin.module';
