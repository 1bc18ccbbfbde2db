import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';

interface Row {
  id: string;
  posted: number;
  transacted_at?: number;
  amount: string;
  description: string;
  pending?: boolean;
}

export const ACCESS_PASSWORD = 'p4ss-of-the-bank';
const CREDENTIALS = `Basic ${btoa(`holder:${ACCESS_PASSWORD}`)}`;

export const secondsAt = (instant: string) => Date.parse(instant) / 1000;

/** A SimpleFIN server on loopback, with one account in euros, written from the protocol. */
export class SimpleFinServer {
  rows: Row[] = [];
  balance = { amount: '0.00', at: '2026-03-15T09:30:00Z' };
  /** Added to each answer, such as its `errlist`. */
  extra: object = {};
  fault: number | 'silence' | 'cut connection' | 'cut text' | null = null;
  readonly requests: URLSearchParams[] = [];
  private readonly tokens = new Set<string>();
  private readonly server = createServer((request, response) => this.answer(request, response));

  async start(): Promise<void> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }

  newToken(): string {
    const path = `/simplefin/claim/${crypto.randomUUID()}`;
    this.tokens.add(path);
    return btoa(`http://${this.host}${path}`);
  }

  private get host(): string {
    const address = this.server.address();
    return `127.0.0.1:${typeof address === 'object' && address ? address.port : 0}`;
  }

  private answer({ method, url = '', headers }: IncomingMessage, response: ServerResponse): void {
    const { pathname, searchParams } = new URL(url, 'http://bank');
    if (method === 'POST' && this.tokens.delete(pathname)) {
      response.end(`http://holder:${ACCESS_PASSWORD}@${this.host}/simplefin`);
    } else if (pathname === '/simplefin/accounts' && headers.authorization === CREDENTIALS) {
      this.requests.push(searchParams);
      this.send(JSON.stringify(this.accountSet(searchParams)), response);
    } else {
      response.writeHead(403).end();
    }
  }

  private send(body: string, response: ServerResponse): void {
    const { fault } = this;
    const half = body.slice(0, body.length / 2);
    if (fault === 'cut connection') response.write(half, () => response.destroy());
    else if (typeof fault === 'number') response.writeHead(fault).end();
    else if (fault !== 'silence') response.end(fault === 'cut text' ? half : body);
  }

  private accountSet(query: URLSearchParams) {
    const [from, to] = [Number(query.get('start-date')), Number(query.get('end-date') ?? Infinity)];
    const transactions = this.rows.filter(({ posted, transacted_at, pending }) => {
      const at = posted || transacted_at;
      return (!pending || query.get('pending') === '1') && (!at || (from <= at && at < to));
    });
    const account = { id: 'current', conn_id: 'harbour', name: 'Current', currency: 'EUR' };
    const balance = { balance: this.balance.amount, 'balance-date': secondsAt(this.balance.at) };
    return {
      errlist: [],
      connections: [{ conn_id: 'harbour', name: 'Harbour Bank' }],
      accounts: [{ ...account, ...balance, transactions }],
      ...this.extra,
    };
  }
}
