export * from './modules';
export { MemoryTokenStore } from './sign-in/memory-token-store';
