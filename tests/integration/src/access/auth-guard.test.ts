import { testSwaps } from '@outlay/testing';
import { expect, test } from '@outlay/testing/vitest';
import { describe } from 'vitest';
import { CarelessModule } from './careless.module';

// It takes the place of the one module that binds nothing.
const [, NoSchedulerModule] = testSwaps.find(([{ name }]) => name === 'SchedulerModule');

describe('with a careless module', () => {
  test.override({ wiring: { swaps: [[NoSchedulerModule, CarelessModule]] } });

  test('an operation with no word on access is closed', async ({ server, owner }) => {
    expect(await server.graphql('{ unmarked }')).toMatchObject({
      errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
    });
    expect(await server.graphql('{ unmarked }', owner.token)).toEqual({
      data: { unmarked: 'secret' },
    });
  });

  test('a route with no word on access is closed', async ({ server, owner }) => {
    const get = (headers) => fetch(`${server.url}/unmarked`, { headers });

    expect((await get({})).status).toBe(401);
    expect((await get({ authorization: `Bearer ${owner.token}` })).status).toBe(200);
  });

  test('what is marked public is open', async ({ server }) => {
    expect(await server.graphql('{ marked }')).toEqual({ data: { marked: 'open' } });
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
  });
});
