export { MemoryTokenStore } from './sign-in/memory-token-store';
export * from './network/base-url.module';
export * from './network/http-engine.module';
export * from './network/socket-engine.module';
export * from './sign-in/tabs.module';
export * from './sign-in/token-store.module';
export * from './system/browser-clock.module';
export * from './system/browser-ids.module';
export * from './system/downloads.module';
