export * from './formats';
export * from './modules';
export * from './state';

export * from './accounts';
export * from './sign-in';
export * from './workspace';
