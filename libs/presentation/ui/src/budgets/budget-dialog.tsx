import type { BudgetLine, CalendarDate } from '@outlay/domain';
import { Dialog } from '../design';
import { CheckboxField, fieldsOf, Form, MainAmountField } from '../forms';
import { useViewModel } from '../scopes';
import { useWorkspace } from '../workspace';

interface BudgetDialogProps {
  line: BudgetLine;
  month: CalendarDate;
  onClose: () => void;
}

export function BudgetDialog({ line, month, onClose }: BudgetDialogProps) {
  const workspace = useWorkspace();
  const { format } = workspace;
  const [state, form] = useViewModel('budgetFormFor', { line, month, format });
  const field = fieldsOf(state, form);
  return (
    <Dialog
      title={`${workspace.categoryName(line.categoryId)}, ${format.date(month, 'month')}`}
      onClose={onClose}
    >
      <Form state={state} form={form} onSaved={onClose}>
        <MainAmountField
          label="Budget"
          currency={line.spent.currency}
          hint={line.budgeted ? 'Leave it empty for no budget.' : undefined}
          {...field('amount')}
        />
        <CheckboxField
          label="Carry over"
          hint="What is left, or overspent, goes into the next month."
          {...field('carriesOver')}
        />
      </Form>
    </Dialog>
  );
}
