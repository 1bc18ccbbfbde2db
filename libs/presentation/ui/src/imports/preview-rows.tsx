import { signedAmount } from '@outlay/domain';
import type { Excerpt, Expense, ImportPreview, PreviewRow } from '@outlay/domain';
import { counted } from '@outlay/view-models';
import type { ReactNode } from 'react';
import { Section } from '../design';
import { Amount, useWorkspace } from '../workspace';
import './preview-rows.css';

export function PreviewRows({
  preview: { fresh, updated, duplicates, unreadable },
}: {
  preview: ImportPreview;
}) {
  return (
    <>
      <Rows noun="unreadable row" rows={unreadable}>
        {({ line, text, reason }) => (
          <>
            <td className="muted">Line {line}</td>
            <td className="main">
              {reason}
              <div className="hint">{text}</div>
            </td>
          </>
        )}
      </Rows>
      <Rows noun="new row" rows={fresh}>
        {(row) => <EntryCells {...row} />}
      </Rows>
      <Rows noun="updated payment" rows={updated}>
        {(row) => <EntryCells {...row} />}
      </Rows>
      <Rows noun="duplicate" rows={duplicates}>
        {(row) => <EntryCells {...row} />}
      </Rows>
    </>
  );
}

function Rows<Row>({
  noun,
  rows,
  children,
}: {
  noun: string;
  rows: Excerpt<Row>;
  children: (row: Row) => ReactNode;
}) {
  if (rows.count === 0) return null;
  return (
    <Section title={counted(rows.count, noun)}>
      <table className="preview-rows">
        {rows.count > rows.list.length && (
          <caption>The first {rows.list.length} are shown.</caption>
        )}
        <tbody>
          {rows.list.map((row, index) => (
            <tr key={index}>{children(row)}</tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}

function EntryCells({ expense }: PreviewRow) {
  const workspace = useWorkspace();
  const kindOf = ({ transferId, splits, categoryId }: Expense) => {
    if (transferId !== null) return 'Transfer';
    if (splits.length > 0) return 'Split';
    return categoryId === null ? '' : (workspace.category(categoryId)?.name ?? 'A new category');
  };
  return (
    <>
      <td className="muted">{workspace.format.date(expense.date)}</td>
      <td className="main">
        {expense.remarks}
        {[expense.stage === 'PENDING' && 'Pending', kindOf(expense), ...expense.tags]
          .filter(Boolean)
          .map((text, index) => (
            <span key={index} className="badge">
              {text}
            </span>
          ))}
      </td>
      <td className="figure">
        <Amount of={signedAmount(expense)} signed />
      </td>
    </>
  );
}
