import type { SqlSession } from '../sql-session';
import { countRows } from './count-rows';

export async function* wrongTotals(session: SqlSession): AsyncGenerator<string> {
  const count = await countRows(session, 'TABLE wrong_tallies');
  if (count > 0) {
    yield `The entries do not add up to ${count} of the tallies. "outlay doctor --repair" computes them again.`;
  }
}

export async function recomputeTotals(session: SqlSession): Promise<void> {
  await session.exec('SELECT retally(id) FROM households');
}
