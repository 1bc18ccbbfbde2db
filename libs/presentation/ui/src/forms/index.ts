export * from './choice-fields';
export * from './currency-field';
export * from './draft-field';
export * from './field';
export * from './form';
export * from './rich-fields';
export * from './saved-mark';
export * from './text-fields';
