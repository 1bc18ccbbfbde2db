export interface Settings {
  readonly host: string;
  readonly port: number;
  readonly dataDir: string;
  /** Where the database answers: the embedded one once it has started, or `DATABASE_URL`. */
  readonly databaseUrl: string;
  /** Whether Outlay runs the database itself, with its files in `dataDir`. */
  readonly isDatabaseEmbedded?: boolean;
  readonly signUp: 'invite' | 'open';
  /** Requests a minute for one member; 0 for no limit. */
  readonly rateLimit: number;
  /** How many daily backups to keep; 0 to take none. */
  readonly dailyBackups: number;
  /** Addresses whose `X-Forwarded-*` headers are believed. */
  readonly trustedProxies: readonly string[];
}

declare module '@outlay/di' {
  interface Ports {
    settings: Settings;
  }
}
