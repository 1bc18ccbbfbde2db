export * from './bindings';
export * from './provide';
