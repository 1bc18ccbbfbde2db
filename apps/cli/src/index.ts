export * from './imports/modules';
export * from './statements/modules';
