import type { ErrorCode } from '@outlay/domain';
import { describe, expect } from 'vitest';
import { test } from './fixtures';

/**
 * Runs a suite twice: against the use cases on the in-memory database, and against the GraphQL
 * client over a real server on real PostgreSQL. `Expenses` has a third implementation, its decorator.
 */
export function contract(service: string, suite: () => void): void {
  describe.each([
    ['use cases', 'in memory'],
    ['GraphQL', 'on PostgreSQL'],
    ...(service === 'Expenses' ? [['the outbox', 'in memory'] as const] : []),
  ] as const)(`${service} through %s, %s`, (route, database) => {
    test.override({ route, database });
    suite();
  });
}

export function onEachDatabase(subject: string, suite: () => void): void {
  describe.each(['in memory', 'on PostgreSQL'] as const)(`${subject}, %s`, (database) => {
    test.override({ database });
    suite();
  });
}

export async function expectFailure(
  call: Promise<unknown>,
  code: ErrorCode,
  field?: string,
): Promise<void> {
  await expect(call).rejects.toMatchObject({ name: 'OutlayError', code, ...(field && { field }) });
}
