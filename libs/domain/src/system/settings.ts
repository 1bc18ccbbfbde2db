export interface Settings {
  readonly host: string;
  readonly port: number;
  readonly dataDir: string;
  /** Where the database answers: the embedded one once it has started, or `DATABASE_URL`. */
  readonly databaseUrl: string;
  readonly signUp: 'invite' | 'open';
  /** Requests a minute for one member; 0 for no limit. */
  readonly rateLimit: number;
}

declare module '../ports' {
  interface Ports {
    settings: Settings;
  }
}
