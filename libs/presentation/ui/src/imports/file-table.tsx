import {
  counted,
  entriesAdded,
  needOf,
  type Batch,
  type ImportViewModel,
  type Review,
} from '@outlay/view-models';
import { X } from 'lucide-react';
import { IconButton } from '../design';
import { useWorkspace } from '../workspace';
import './file-table.css';

const NEEDS = { account: 'Needs an account', answer: 'Needs an answer' };

/** A line for each file of a batch. A file's name shows that file below. */
export function FileTable({ batch, importer }: { batch: Batch; importer: ImportViewModel }) {
  const workspace = useWorkspace();
  const placesOf = ({ preview }: Review) =>
    preview.accounts.flatMap(({ acNumber, isNew, madeBy }) =>
      isNew
        ? madeBy
          ? `The same account as ${madeBy}`
          : 'A new account'
        : (workspace.account(acNumber ?? '')?.nickName ?? []),
    );
  return (
    <div className="file-table">
      <table>
        <thead>
          <tr>
            <th className="main">File</th>
            <th className="figure">New</th>
            <th className="figure">Already in</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {batch.reviews.map((review) => {
            const { fresh, updated, duplicates } = review.preview;
            const added = entriesAdded(review);
            return (
              <tr key={review.uploadId} aria-current={review.uploadId === batch.review.uploadId}>
                <td className="main">
                  <button
                    type="button"
                    className="row-button file-name"
                    onClick={() => importer.show(review)}
                  >
                    {review.name}
                  </button>
                  <div className="hint notes">
                    {placesOf(review).join(', ')}
                    <Notes review={review} />
                  </div>
                </td>
                <td className="figure">{workspace.format.count(added)}</td>
                <td className="figure">
                  {workspace.format.count(fresh.count - added + updated.count + duplicates.count)}
                </td>
                <td className="actions">
                  <IconButton
                    icon={X}
                    label={`Leave out ${review.name}`}
                    onClick={() => void importer.leaveOut(review)}
                  />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

function Notes({ review }: { review: Review }) {
  const { addsUp, warnings, unreadable, matches } = review.preview;
  const need = needOf(review);
  const cautions = [
    need && NEEDS[need],
    warnings.length > 0 && counted(warnings.length, 'warning'),
    unreadable.count > 0 && counted(unreadable.count, 'unreadable row'),
  ];
  const facts = [
    addsUp && 'Adds up',
    matches.length > 0 && counted(matches.length, 'match', 'matches'),
  ];
  const badge = (className: string) => (text: string | false | null) =>
    text && (
      <span key={text} className={className}>
        {text}
      </span>
    );
  return [...cautions.map(badge('badge warning')), ...facts.map(badge('badge'))];
}
