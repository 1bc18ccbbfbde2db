export * from './divert-links';
export * from './link';
export * from './navigation';
export * from './use-shortcut';
