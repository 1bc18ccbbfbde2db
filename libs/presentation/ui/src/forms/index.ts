export * from './choice-fields';
export * from './currency-field';
export * from './field';
export * from './form';
export * from './text-fields';
