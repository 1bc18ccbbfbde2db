import { value } from '@outlay/di';
import { anAccount, broken } from '@outlay/testing';
import { expect, test } from '@outlay/testing/vitest';
import { describe } from 'vitest';

describe('when the last step of a write fails', () => {
  let isBroken = false;
  const eventBus = { publish: () => (isBroken ? broken().publish() : Promise.resolve()) };
  test.override({ wiring: { bindings: [value('eventBus', eventBus)] } });

  test('none of it is kept', async ({ accounts, server }) => {
    const before = await server.dump();
    isBroken = true;

    await expect(accounts.save(anAccount())).rejects.toThrow('broken on purpose');

    expect(await server.dump()).toBe(before);
  });
});
