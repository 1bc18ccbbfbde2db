export * from './bindings';
export * from './expose';
export * from './provide';
