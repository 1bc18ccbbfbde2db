import type { Category, CategoryKind } from '@outlay/domain';
import { Dialog } from '../design';
import { CheckboxField, fieldsOf, Form, SelectField, TextField, type Option } from '../forms';
import { useViewModel } from '../scopes';
import { CategoryField } from '../workspace';

const KINDS: readonly Option<CategoryKind>[] = [
  ['SPENDING', 'Spending'],
  ['INCOME', 'Income'],
];

export function CategoryDialog({
  category,
  onClose,
}: {
  category: Category | null;
  onClose: () => void;
}) {
  const [state, form] = useViewModel('categoryFormFor', category);
  const field = fieldsOf(state, form);
  return (
    <Dialog title={category ? 'Edit category' : 'New category'} onClose={onClose}>
      <Form state={state} form={form} onSaved={onClose}>
        <TextField label="Name" {...field('name')} />
        <CategoryField
          label="Inside"
          before={[['', 'No other category']]}
          offers={({ id, parentId, isArchived }) =>
            parentId === null && id !== category?.id && !isArchived
          }
          {...field('parentId')}
        />
        {state.values.parentId === '' && (
          <SelectField label="Counts as" options={KINDS} {...field('kind')} />
        )}
        {(field('deletesBudgets').error !== undefined || state.values.deletesBudgets) && (
          <CheckboxField label="Delete its budgets" {...field('deletesBudgets')} />
        )}
      </Form>
    </Dialog>
  );
}
