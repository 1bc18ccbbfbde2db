import { expect, test } from '@playwright/test';
import { failOnPageFaults } from '../fixtures/page-faults';

for (const [schedule, event] of [
  ['queueMicrotask', 'weberror'],
  ['setTimeout', 'console'],
]) {
  test(`an error that a page throws from ${schedule} fails its test`, async ({ context, page }) => {
    await context.clock.setSystemTime('2026-03-15');

    const outcome = failOnPageFaults(context, async () => {
      const reported = context.waitForEvent(event);
      await page.evaluate(`${schedule}(() => { throw new Error('Broken'); })`);
      await reported;
    });

    await expect(outcome).rejects.toThrow('Broken');
  });
}
