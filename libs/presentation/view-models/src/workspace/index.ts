export * from './household-calendar';
export * from './notices-view-model';
export * from './workspace';
