import type { ErrorCode } from '@outlay/domain';
import { describe, expect } from 'vitest';
import { test } from './fixtures';

/** Runs a suite twice: against the use cases, and against the GraphQL client over a real server. */
export function contract(service: string, suite: () => void): void {
  describe.each(['use cases', 'GraphQL'] as const)(`${service} through %s`, (route) => {
    test.override({ route });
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
