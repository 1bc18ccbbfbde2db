export * from './api-client';
export * from './installation';
