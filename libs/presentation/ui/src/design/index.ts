export * from './button';
export * from './callout';
export * from './dialog';
export * from './empty';
export * from './loaded';
export * from './meter';
export * from './section';
