import { BIN_DAYS, type BinItem } from '@outlay/domain';
import { counted } from '@outlay/view-models';
import { Trash2, Undo2 } from 'lucide-react';
import { useState } from 'react';
import { Button, ConfirmDialog, Empty, IconButton, Loaded } from '../design';
import { useViewModel } from '../scopes';
import { Allowed, Instant, Screen } from '../workspace';

export function BinScreen() {
  const [state, bin] = useViewModel('binViewModel');
  const [discarding, setDiscarding] = useState<BinItem>();
  const empty = (
    <Empty icon={Trash2} title="The bin is empty">
      A deleted expense or account waits here for {BIN_DAYS} days, and comes back whole.
    </Empty>
  );
  return (
    <Screen title="Bin">
      <Loaded state={state} onRetry={() => bin.retry()} empty={empty}>
        {(items) => (
          <div className="card">
            <table aria-label="Bin">
              <tbody>
                {items.map((item) => (
                  <tr key={item.id}>
                    <td className="main">
                      {item.title}
                      <div className="hint">
                        {item.acNumber !== null && 'An account with '}
                        {counted(item.expenseCount, 'expense')} · kept until{' '}
                        <Instant at={item.expiresAt} />
                      </div>
                    </td>
                    <td className="actions">
                      <Allowed>
                        <Button
                          icon={Undo2}
                          look="quiet"
                          aria-label={`Restore ${item.title}`}
                          onClick={() => void bin.restore(item)}
                        >
                          Restore
                        </Button>
                        <IconButton
                          icon={Trash2}
                          label={`Delete ${item.title} for good`}
                          onClick={() => setDiscarding(item)}
                        />
                      </Allowed>
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        )}
      </Loaded>
      {discarding && (
        <ConfirmDialog
          title="Delete for good?"
          action="Delete for good"
          onConfirm={() => bin.discard(discarding)}
          onClose={() => setDiscarding(undefined)}
        >
          <strong>{discarding.title}</strong> cannot be brought back after this.
        </ConfirmDialog>
      )}
    </Screen>
  );
}
