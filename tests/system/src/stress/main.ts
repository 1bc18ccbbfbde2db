import fc from 'fast-check';
import { parseArgs } from 'node:util';
import { Installation } from '@outlay/testing/installation';
import { KILLS } from './kills';
import { stress } from './stress';

const { values } = parseArgs({ options: { kills: { type: 'string' }, seed: { type: 'string' } } });
const kills = Number(values.kills ?? 50);
const seed = Number(values.seed ?? Date.now() % 1e6);

function* blows() {
  const plan = fc.tuple(fc.constantFrom(...Object.entries(KILLS)), fc.nat(100));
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
