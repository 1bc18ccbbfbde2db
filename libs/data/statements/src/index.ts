export * from './statement-bindings';
export type * from './statement-reader';
