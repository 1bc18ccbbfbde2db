export * from './create-server';
export * from './deprecated';
export * from './modules';
export * from './process/reset-password';
export * from './process/serve';
export * from './web-app/mount-web-app';
