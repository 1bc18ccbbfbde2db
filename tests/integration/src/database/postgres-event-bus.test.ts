import { expect, onEachDatabase, test } from '@outlay/testing/vitest';

onEachDatabase('PostgresEventBus', () => {
  test('an event goes out after its commit, and never after a rollback', async ({
    server,
    onTestFinished,
  }) => {
    const [bus, unitOfWork] = [server.get('eventBus'), server.get('unitOfWork')];
    const heard = [];
    for (const id of ['first', 'kept', 'lost'])
      onTestFinished(bus.subscribe(id, () => heard.push(id)));
    await expect.poll(() => bus.publish('first').then(() => heard)).toContain('first');
    heard.length = 0;

    await unitOfWork
      .run(() => bus.publish('lost').then(() => Promise.reject(new Error())))
      .catch(() => undefined);
    await unitOfWork.run(() => bus.publish('kept'));

    await expect.poll(() => heard.filter((id) => id !== 'first')).toEqual(['kept']);
  });

  test('a listener is no part of the unit of work that published', async ({
    server,
    onTestFinished,
  }) => {
    const [bus, connection] = [server.get('eventBus'), server.get('connection')];
    const wasInside = [];
    onTestFinished(bus.subscribe('ours', () => wasInside.push(connection.isInTransaction)));
    const publish = () => server.get('unitOfWork').run(() => bus.publish('ours'));

    await expect.poll(() => publish().then(() => wasInside.length)).toBeGreaterThan(2);

    expect(wasInside).not.toContain(true);
  });
});
