import { OutlayError, type Log } from '@outlay/domain';
import { pino, type DestinationStream, type Logger } from 'pino';

/** One JSON object a line. */
export class PinoLog implements Log {
  static readonly inject = ['logStream'] as const;
  private readonly logger: Logger;

  constructor(stream: DestinationStream) {
    const formatters = { level: (level: string) => ({ level }) };
    this.logger = pino(
      { base: { pid: process.pid }, timestamp: pino.stdTimeFunctions.isoTime, formatters },
      stream,
    );
  }

  info(message: string, details: Readonly<Record<string, unknown>> = {}): void {
    this.logger.info(details, message);
  }

  error(message: string, error: unknown): void {
    this.logger.error({ error: withoutValues(error) }, message);
  }
}

/** Other people's error messages quote the values at fault, so only kind and place are kept. */
function withoutValues(error: unknown) {
  if (!(error instanceof Error)) return { type: typeof error };
  const isOwnWords = error instanceof OutlayError && error.code === 'UNAVAILABLE';
  return {
    type: error.name,
    code: 'code' in error ? String(error.code) : undefined,
    message: isOwnWords ? error.message : undefined,
    stack: error.stack?.replace(error.message, '').match(/(?<=^ {4}at ).+/gm),
  };
}

declare module '@outlay/di' {
  interface Ports {
    logStream: DestinationStream;
  }
}
