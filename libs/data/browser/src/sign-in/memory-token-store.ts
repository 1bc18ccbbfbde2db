import type { TokenStore } from '@outlay/domain';

/** The access token is never written to storage, so it is gone with the page. */
export class MemoryTokenStore implements TokenStore {
  private accessToken: string | null = null;

  read(): string | null {
    return this.accessToken;
  }

  write(accessToken: string | null): void {
    this.accessToken = accessToken;
  }
}
