import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { anAccount, anExpense, aReceipt, PASSWORD } from '@outlay/fakes';
import { expect, test } from '@outlay/testing/vitest';
import { WebSocket } from 'ws';

const SIGN_IN = {
  query: `mutation { signIn(input: { email: "owner@example.com", password: "${PASSWORD}" }) { accessToken } }`,
};
const REFRESH = { query: 'mutation { refreshSession { accessToken } }' };

test('the cookie is hidden from scripts, and Secure only behind HTTPS', async ({
  server,
  owner,
}) => {
  const cookie = async (headers) => (await server.post(SIGN_IN, headers)).headers.get('set-cookie');

  expect(await cookie({})).toMatch(/Path=\/graphql; HttpOnly; SameSite=Strict$/);
  expect(await cookie({ 'x-forwarded-proto': 'https' })).toContain('; Secure');
  expect(await cookie({})).not.toContain(owner.session.refreshToken);
});

test('only our own pages can use the cookie', async ({ server, owner }) => {
  const cookie = `outlay_refresh=${owner.session.refreshToken}`;

  for (const origin of ['https://elsewhere.example', 'http://127.0.0.1:1', 'null']) {
    expect((await server.post(REFRESH, { cookie, origin })).status).toBe(403);
  }
  expect(
    (await (await server.post(REFRESH, { cookie, origin: server.url })).json()).data.refreshSession,
  ).not.toBeNull();
});

test('neither a form nor a link can run a mutation', async ({ server, owner }) => {
  const headers = { cookie: `outlay_refresh=${owner.session.refreshToken}` };
  const form = new URLSearchParams({ query: 'mutation { signOut }' });

  const answers = [
    await fetch(`${server.url}/graphql`, { method: 'POST', headers, body: form }),
    await fetch(`${server.url}/graphql?${form}`, { headers }),
  ];

  expect(answers.map(({ status }) => status)).toEqual([400, 405]);
  expect(await owner.asMember()).toMatchObject({ id: owner.id });
});

test('another site cannot open the socket, and its connection is closed', async ({ server }) => {
  const { host, hostname, port } = new URL(server.url);
  const connection = connect(Number(port), hostname);
  const headers = [
    `Host: ${host}`,
    'Connection: Upgrade',
    'Upgrade: websocket',
    'Origin: https://elsewhere.example',
  ];

  connection.write(['GET /graphql HTTP/1.1', ...headers, '', ''].join('\r\n'));

  expect(await text(connection)).toMatch(/^HTTP\/1.1 403/);
});

test('a socket with only the cookie is closed', async ({ server, owner }) => {
  const socket = new WebSocket(`${server.url}/graphql`, 'graphql-transport-ws', {
    headers: { cookie: `outlay_refresh=${owner.session.refreshToken}` },
  });
  const received = [];
  socket.on('message', (message) => received.push(JSON.parse(message).type));
  await once(socket, 'open');

  socket.send(JSON.stringify({ type: 'connection_init' }));
  await once(socket, 'close');

  expect(received).not.toContain('connection_ack');
});

test('a receipt is served as a download that cannot run', async ({
  server,
  owner,
  accounts,
  expenses,
  receipts,
}) => {
  await accounts.save(anAccount());
  const { id } = await receipts.attach(
    (await expenses.create(anExpense())).id,
    aReceipt('page.html'),
  );

  const { headers } = await fetch(`${server.url}/receipts/${id}`, {
    headers: { authorization: `Bearer ${owner.token}` },
  });

  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'application/pdf',
    'content-disposition': expect.stringMatching(/^attachment;/),
    'content-security-policy': expect.stringContaining('sandbox'),
    'x-content-type-options': 'nosniff',
  });
});
