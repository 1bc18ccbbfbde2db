export * from './categories.module';
