export * from './sample-data.module';
