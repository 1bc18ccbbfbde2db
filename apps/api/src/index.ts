export * from './create-server';
export * from './modules';
export * from './process/health-check';
export * from './process/reset-password';
export * from './process/serve';
export * from './web-app/mount-web-app';
