export * from './bin';
