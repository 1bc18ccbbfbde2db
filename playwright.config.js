export { default } from './apps/e2e/playwright.config.js';
