export * from './binding';
export * from './module-list';
export * from './recipe';
