export * from './amount';
export * from './chart-fields';
export * from './instant';
export * from './screen';
export * from './workspace-context';
