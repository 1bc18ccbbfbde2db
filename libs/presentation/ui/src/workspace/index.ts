export * from './amount';
export * from './chart-fields';
export * from './screen';
export * from './workspace-context';
