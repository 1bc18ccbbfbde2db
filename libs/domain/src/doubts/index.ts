export * from './doubt';
export type * from './doubts';
