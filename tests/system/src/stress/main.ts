import fc from 'fast-check';
import { parseArgs } from 'node:util';
import { Installation } from '@outlay/testing/installation';
import { KILLS } from './kills';
import { stress } from './stress';

const text = { type: 'string' } as const;
const { values } = parseArgs({ options: { kills: text, seed: text, writes: text } });
const kills = Number(values.kills ?? 50);
const seed = Number(values.seed ?? Date.now() % 1e6);
/** The most writes to wait for before a kill, beyond two from each writer. */
const writes = Number(values.writes ?? 100);

function* blows() {
  const plan = fc.tuple(fc.constantFrom(...Object.entries(KILLS)), fc.nat(writes));
  const chosen = fc.sample(plan, { seed, numRuns: kills });
  for (const [index, [[victim, kill], after]] of chosen.entries()) {
    yield { kill, after };
    console.log(`${index + 1} of ${kills}: killed the ${victim}`);
  }
}

console.log(`Seed ${seed}`);
const outlay = new Installation({ OUTLAY_RATE_LIMIT: '0' });
const { acknowledged, problems } = await stress(outlay, blows()).finally(() => outlay.remove());
if (problems.length > 0) throw new Error(problems.join('\n'));
console.log(
  `After ${kills} kills, each of ${acknowledged} acknowledged writes is there exactly once, and the doctor finds nothing.`,
);
