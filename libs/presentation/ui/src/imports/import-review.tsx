import type { OutlayError } from '@outlay/domain';
import { counted, type ImportViewModel, type Review } from '@outlay/view-models';
import { Button, Callout, Section } from '../design';
import { Agreements } from './agreements';
import { Corrections } from './corrections';
import { Destinations } from './destinations';
import { MatchTable } from './match-table';
import { PreviewRows } from './preview-rows';

interface ImportReviewProps {
  review: Review;
  error?: OutlayError;
  isBusy: boolean;
  importer: ImportViewModel;
}

export function ImportReview({ review, error, isBusy, importer }: ImportReviewProps) {
  const { preview, options, declined } = review;
  const isPlaced = preview.accounts.every(({ acNumber, isNew }) => acNumber !== null || isNew);
  const isSettled = isPlaced && preview.questions.length === 0;
  return (
    <>
      <div className="card">
        <header>
          <h2 className="file-name">
            {review.name}
            <span className="badge">{preview.format.toUpperCase()}</span>
          </h2>
        </header>
        <div className="padded form">
          <Destinations
            sources={preview.accounts}
            onChange={(destination) => void importer.place(destination)}
          />
          {preview.questions.map(({ text, choices }) => (
            <div key={text} className="field" role="group" aria-label={text}>
              <p className="heading">{text}</p>
              <div className="cluster">
                {choices.map(({ label, answers }) => (
                  <Button key={label} onClick={() => void importer.answer(answers)}>
                    {label}
                  </Button>
                ))}
              </div>
            </div>
          ))}
          {isSettled && <Agreements agreements={preview.agreements} isForeseen />}
          {error && (
            <p className="form-error" role="alert">
              {error.message}
            </p>
          )}
          <div className="form-actions">
            <Button onClick={() => importer.close()}>Cancel</Button>
            <Button
              look="primary"
              disabled={!isSettled || isBusy}
              aria-busy={isBusy}
              onClick={() => void importer.confirm()}
            >
              Import {counted(preview.fresh.count + preview.updated.count, 'row')}
            </Button>
          </div>
        </div>
      </div>
      {preview.warnings.map((warning) => (
        <Callout key={warning} isWarning>
          {warning}
        </Callout>
      ))}
      <Corrections
        table={preview.table}
        answers={options.answers ?? {}}
        onChange={(answers) => void importer.answer(answers)}
      />
      {isSettled && preview.matches.length > 0 && (
        <Section title={counted(preview.matches.length, 'possible match', 'possible matches')}>
          <MatchTable
            matches={preview.matches}
            declined={declined}
            onChange={(id, isAccepted) => void importer.accept(id, isAccepted)}
          />
        </Section>
      )}
      <PreviewRows preview={preview} />
    </>
  );
}
