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
});
