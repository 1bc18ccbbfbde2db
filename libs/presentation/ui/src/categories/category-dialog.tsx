import {
  CATEGORY_COLOURS,
  CATEGORY_ICONS,
  suggestedAppearance,
  type Category,
  type CategoryKind,
} from '@outlay/domain';
import { Dialog } from '../design';
import { CheckboxField, fieldsOf, Form, SelectField, TextField, type Option } from '../forms';
import { useViewModel } from '../scopes';
import { CategoryField, useWorkspace } from '../workspace';
import { MarkChoices } from './mark-choices';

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
  const { name, parentId } = state.values;
  const suggested = suggestedAppearance({ name, parentId }, useWorkspace().categories);
  const { colour = suggested.colour, icon = suggested.icon } = state.values;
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
        {parentId === '' && <SelectField label="Counts as" options={KINDS} {...field('kind')} />}
        <MarkChoices
          label="Colour"
          options={CATEGORY_COLOURS}
          markOf={(each) => ({ colour: each, icon })}
          value={colour}
          onChange={field('colour').onChange}
        />
        <MarkChoices
          label="Icon"
          options={CATEGORY_ICONS}
          markOf={(each) => ({ colour, icon: each })}
          value={icon}
          onChange={field('icon').onChange}
        />
        {(field('deletesBudgets').error !== undefined || state.values.deletesBudgets) && (
          <CheckboxField label="Delete its budgets" {...field('deletesBudgets')} />
        )}
      </Form>
    </Dialog>
  );
}
