import { settledUrl, withSession } from '@outlay/postgres';
import { z } from 'zod';
import { ApiClient, type Installation } from '@outlay/testing/installation';
import { Writers } from './writers';
import { WRITES } from './writes';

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

  const url = await outlay.databaseUrl();
  const stored = await countsIn(url, 'SELECT remarks FROM expenses');
  const steps = Object.values(WRITES).flatMap(({ finished }) => finished ?? []);
  const finished = await countsIn(url, steps.join(' UNION '));
  const wrong = [...writers.sent].flatMap(([name, { write, isAcknowledged }]) => {
    const count = stored.get(name) ?? 0;
    if (isAcknowledged && write.finished && !finished.has(name)) return `${name} lost a step.`;
    const isRight = count === write.entries || (count === 0 && !isAcknowledged);
    return isRight ? [] : `${name} has ${count} entries, and should have ${write.entries}.`;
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

async function countsIn(url: string, query: string): Promise<Map<string, number>> {
  const { rows } = await withSession(await settledUrl(url), (session) =>
    session.query(`SELECT remarks, count(*)::integer FROM (${query}) AS found GROUP BY 1`),
  );
  return new Map(Counts.parse(rows).map(({ remarks, count }) => [remarks, count]));
}
