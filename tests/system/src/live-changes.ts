import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import type { ApiClient, Installation } from '@outlay/testing/installation';

/** What an open screen hears, from after the event that every subscription starts with. */
export async function liveChanges({ address }: Installation, { token }: ApiClient) {
  const socket = createClient({
    url: `${address.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${token}` },
    retryAttempts: 0,
  });
  const events = socket.iterate({ query: 'subscription { householdChanged { at } }' });
  await events.next();
  return events;
}
