export * from './create-server';
export * from './modules';
