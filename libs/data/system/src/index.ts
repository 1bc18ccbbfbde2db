export { PinoLog } from './log/pino-log';
export * from './modules';
