export * from './exporters.module';
