import { anAccount } from '@outlay/fakes';
import { openClient } from '@outlay/testing';
import { expect, test } from '@outlay/testing/vitest';

/** Opens a member's client, and waits until its socket is subscribed. */
async function watch(server, member, onTestFinished) {
  const client = openClient(server.url);
  onTestFinished(() => client.dispose());
  client.get('currentSession').begin(member.session);
  const watcher = { client, changes: 0 };
  client.get('changes').subscribe(() => watcher.changes++);
  await expect.poll(() => watcher.changes).toBeGreaterThan(0);
  return watcher;
}

test('a change reaches the household’s other members, and no other household', async ({
  server,
  owner,
  accounts,
  onTestFinished,
}) => {
  const [viewer, stranger] = [
    await owner.invite('VIEWER'),
    await server.signUp({ email: 'neighbour@example.com' }),
  ];
  const partner = await watch(server, viewer, onTestFinished);
  const neighbour = await watch(server, stranger, onTestFinished);
  const before = [partner.changes, neighbour.changes];

  await accounts.save(anAccount());

  await expect.poll(() => partner.changes).toBeGreaterThan(before[0]);
  await neighbour.client.get('accounts').list();
  expect(neighbour.changes).toBe(before[1]);
});

test('a removed member’s socket is closed, and their client signs out', async ({
  server,
  owner,
  members,
  onTestFinished,
}) => {
  const partner = await owner.invite('EDITOR');
  const { client } = await watch(server, partner, onTestFinished);

  await members.remove(partner.id);

  await expect.poll(() => client.get('currentSession').state.status).toBe('signedOut');
});
