import { mergedAnswers, type Answers, type Statement } from '@outlay/domain';
import { Findings } from '../findings';
import { readBankTable } from './bank-table';
import type { Table } from './find-tables';
import { described } from './layout';
import { choiceOf } from './money';

/** Reading a longer table several times over is slow. */
const MOST_ROWS = 20_000;
const MOST_RIVALS = 4;

/** The likeliest reading, unless the file's own figures prove exactly one other. */
export async function provenReading(
  format: string,
  table: Table,
  answers: Answers,
): Promise<Statement> {
  const read = async (more: Answers) => {
    const findings = new Findings();
    const layout = await readBankTable(table, mergedAnswers(answers, more), findings);
    return { layout, statement: { ...findings.statement(format), table: described(layout) } };
  };
  const { layout, statement } = await read({});
  if (statement.addsUp === undefined || table.rows.length > MOST_ROWS) return statement;

  const isAboutMoney = (more: Answers) =>
    more.amountColumn ?? more.outColumn ?? more.inColumn ?? more.fees;
  const asked = statement.questions
    .flatMap(({ choices }) => choices)
    .filter((choice) => isAboutMoney(choice.answers));
  const rivals =
    statement.addsUp || layout.isSettled ? [] : layout.rivals.slice(0, MOST_RIVALS).map(choiceOf);
  const proven = [];
  for (const choice of asked.length > 0 ? asked : rivals) {
    const other = await read(choice.answers);
    if (other.statement.addsUp && movements(other.statement) >= movements(statement))
      proven.push(other.statement);
  }
  const [only, another] = proven;
  return only && !another ? only : statement;
}

/** A column of zeros adds up to anything that stands still. */
function movements({ transactions }: Statement): number {
  return transactions.filter(({ amount }) => /[1-9]/.test(amount)).length;
}
