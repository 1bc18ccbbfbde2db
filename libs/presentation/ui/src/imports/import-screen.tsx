import { MAX_STATEMENT_BYTES } from '@outlay/domain';
import { counted } from '@outlay/view-models';
import { Callout } from '../design';
import { useViewModel } from '../scopes';
import { Screen, useWorkspace } from '../workspace';
import { FileDrop } from './file-drop';
import { ImportDone } from './import-done';
import { ImportHistory } from './import-history';
import { ImportReview } from './import-review';
import { Progress } from './progress';

export function ImportScreen() {
  return (
    <Screen title="Import">
      <Steps />
    </Screen>
  );
}

function Steps() {
  const [state, importer] = useViewModel('importViewModel');
  const workspace = useWorkspace();
  switch (state.status) {
    case 'idle':
      return (
        <>
          {workspace.allows('EDITOR') ? (
            <FileDrop
              label="Drop a statement here, or choose one"
              hint="CSV, XLSX, OFX, QIF, CAMT.053 or MT940 from any bank, or another tracker’s export. Nothing is added until you confirm."
              maxBytes={MAX_STATEMENT_BYTES}
              onFile={(file) => importer.choose(file, workspace.accounts)}
            />
          ) : (
            <Callout>Only an editor or an owner can import.</Callout>
          )}
          {state.error && (
            <p className="form-error" role="alert">
              {state.error.message}
            </p>
          )}
          <ImportHistory />
        </>
      );
    case 'sending':
      return <Progress>Step 1 of 3: sending {state.name}</Progress>;
    case 'reading':
      return <Progress>Step 2 of 3: reading {state.name}</Progress>;
    case 'importing':
      return (
        <Progress>Step 3 of 3: adding {counted(state.review.preview.fresh.count, 'row')}</Progress>
      );
    case 'done':
      return <ImportDone outcome={state.outcome} onClose={() => importer.close()} />;
    default:
      return <ImportReview {...state} isBusy={state.status === 'revising'} importer={importer} />;
  }
}
