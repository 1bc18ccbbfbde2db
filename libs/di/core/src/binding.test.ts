import { expect, test } from 'vitest';
import { assisted, bindMap, bindSet, construct, lazy, swap } from '.';

class Stamp {
  static inject = ['ids', 'clock'];
  constructor(...given) {
    this.given = given;
  }
}

class Alarm extends Stamp {
  static inject = ['clock', 'log'];
}

test('an assisted factory puts the caller’s argument before the injected ones', () => {
  expect(assisted('stampFor', Stamp).make(['the ids', 'the clock'])('mine').given).toEqual([
    'mine',
    'the ids',
    'the clock',
  ]);
});

test('a set and a map ask for each key once, and give each member its own', () => {
  const set = bindSet('all', [construct(Stamp), construct(Alarm)]);
  const map = bindMap('byName', { stamp: construct(Stamp), alarm: construct(Alarm) });

  expect(set.make(set.needs).map(({ given }) => given)).toEqual([Stamp.inject, Alarm.inject]);
  expect(map.needs).toEqual(['ids', 'clock', 'log']);
  expect(map.make(map.needs).alarm.given).toEqual(Alarm.inject);
});

test('a lazy binding loads on the first call, and only then', async () => {
  let loads = 0;
  const load = lazy('costly', [], async () => ++loads).make([]);
  expect(loads).toBe(0);

  expect([await load(), await load()]).toEqual([1, 1]);
});

test('a swap keeps the module’s place, and refuses one that is not installed', () => {
  const [a, b, c] = ['A', 'B', 'C'].map((name) => ({ name }));

  expect(swap([a, b], [a, c])).toEqual([c, b]);
  expect(() => swap([a], [b, c])).toThrow('C cannot replace B: it is not installed.');
});
