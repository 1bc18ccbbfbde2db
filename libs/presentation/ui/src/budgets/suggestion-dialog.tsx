import { Money, SUGGESTION_MONTHS, type CalendarDate } from '@outlay/domain';
import { Button, Dialog, Loaded } from '../design';
import { MissingRates } from '../rates/missing-rates';
import { useViewModel } from '../scopes';
import { Amount, CategoryLabel } from '../workspace';

export function SuggestionDialog({ month, onClose }: { month: CalendarDate; onClose: () => void }) {
  const [state, suggestion] = useViewModel('budgetSuggestionViewModelFor', month);
  async function accept() {
    if (await suggestion.accept()) onClose();
  }
  const empty = (
    <p>
      There is nothing to suggest. It takes a past month of spending in a category that has no
      budget yet.
    </p>
  );
  return (
    <Dialog title="Suggested budgets" onClose={onClose}>
      <Loaded state={state} onRetry={() => suggestion.retry()} empty={empty}>
        {({ lines, currency, missingRates }) => (
          <div className="form">
            <MissingRates missing={missingRates} />
            <p className="muted">What a usual month cost, over the last {SUGGESTION_MONTHS}.</p>
            <div className="card">
              <table>
                <tbody>
                  {lines.map(({ categoryId, amount }) => (
                    <tr key={categoryId}>
                      <th scope="row">
                        <CategoryLabel id={categoryId} />
                      </th>
                      <td className="figure">
                        <Amount of={amount} />
                      </td>
                    </tr>
                  ))}
                </tbody>
                <tfoot>
                  <tr>
                    <th scope="row">Together</th>
                    <td className="figure">
                      <Amount
                        of={Money.sum(
                          lines.map(({ amount }) => amount),
                          currency,
                        )}
                      />
                    </td>
                  </tr>
                </tfoot>
              </table>
            </div>
            <div className="form-actions">
              <Button look="primary" onClick={() => void accept()}>
                Use these budgets
              </Button>
            </div>
          </div>
        )}
      </Loaded>
    </Dialog>
  );
}
