import type { Answers, Question, Statement } from '@outlay/domain';
import type { PlacedText } from '../documents/document-parser';
import { provenReading } from '../tables/proven-reading';
import { linesOf } from './lines';
import { tablesIn } from './tables';
import { withCellsMended } from './wrapped-cells';

/** A page has no table, only words with positions. So its own totals have to vouch for the rows. */
export async function readPages(
  format: string,
  pages: readonly (readonly PlacedText[])[],
  answers: Answers,
): Promise<Statement | undefined> {
  let likeliest: Statement | undefined;
  for (const table of await tablesIn(withCellsMended(await linesOf(pages)))) {
    const statement = await provenReading(format, table, answers);
    if (statement.addsUp && statement.unreadable.length === 0) return statement;
    if (!likeliest || (statement.addsUp && !likeliest.addsUp)) likeliest = statement;
  }
  return likeliest && !likeliest.addsUp ? unproven(likeliest, answers) : likeliest;
}

function unproven(statement: Statement, { acceptDifference }: Answers): Statement {
  const { addsUp, questions, unreadable, warnings } = statement;
  if (addsUp === undefined && unreadable.length === 0) {
    const warning =
      'The file has no balances or totals to check its rows by. Compare them with it.';
    return { ...statement, warnings: [...warnings, warning] };
  }
  // Another answer may yet make the rows add up.
  if (acceptDifference || questions.length > 0) return statement;
  const doubt =
    addsUp === false
      ? 'The rows do not add up to the file’s own totals'
      : 'Some rows could not be read';
  const question: Question = {
    text: `${doubt}, so some may be missing or wrong. Import them all the same?`,
    choices: [{ label: 'Yes, import them', answers: { acceptDifference: true } }],
  };
  return { ...statement, questions: [question] };
}
