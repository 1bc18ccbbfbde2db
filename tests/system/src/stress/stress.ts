import { withSession } from '@outlay/postgres';
import { z } from 'zod';
import { ApiClient, type Installation } from '@outlay/testing/installation';
import { Writers } from './writers';

export interface Blow {
  readonly kill: (outlay: Installation) => unknown;
  /** How many more writes are acknowledged before it falls. */
  readonly after: number;
}

const WRITERS = 8;
const NewToken = z.object({ createApiToken: z.object({ token: z.string() }) });
const Counts = z.array(z.object({ remarks: z.string(), count: z.number() }));

/** Kills Outlay while it is being written to, then compares what it said with what it kept. */
export async function stress(outlay: Installation, blows: Iterable<Blow>) {
  await outlay.start();
  const writers = new Writers(await withLastingToken(outlay), WRITERS);
  try {
    for (const { kill, after } of blows) {
      // Each writer may still be handed one answer from before the last kill.
      await writers.acknowledge(2 * WRITERS + after);
      await kill(outlay);
    }
    await writers.acknowledge(2 * WRITERS);
  } finally {
    await writers.stop();
  }

  const stored = await storedEntries(outlay);
  const wrong = [...writers.sent].flatMap(([name, { entries, isAcknowledged }]) => {
    const count = stored.get(name) ?? 0;
    const isRight = count === entries || (count === 0 && !isAcknowledged);
    return isRight ? [] : [`${name} has ${count} entries, and should have ${entries}.`];
  });
  const doctor = await outlay.run(['doctor']);
  return {
    acknowledged: writers.acknowledged,
    problems: [...wrong, ...writers.surprises, ...(doctor.code === 0 ? [] : [doctor.stdout])],
  };
}

async function withLastingToken(outlay: Installation): Promise<ApiClient> {
  const owner = await outlay.visitor.signUp();
  const answer = await owner.send(
    'mutation { createApiToken(name: "Stress", isReadOnly: false) { token } }',
  );
  return new ApiClient(outlay, NewToken.parse(answer).createApiToken.token);
}

async function storedEntries(outlay: Installation): Promise<Map<string, number>> {
  const { rows } = await withSession(await outlay.databaseUrl(), (session) =>
    session.query('SELECT remarks, count(*)::integer FROM expenses GROUP BY 1'),
  );
  return new Map(Counts.parse(rows).map(({ remarks, count }) => [remarks, count]));
}
