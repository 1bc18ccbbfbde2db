import type { Category } from '@outlay/domain';
import { Dialog } from '../design';
import { fieldsOf, Form } from '../forms';
import { useViewModel } from '../scopes';
import { CategoryField } from '../workspace';

export function MergeDialog({ category, onClose }: { category: Category; onClose: () => void }) {
  const [state, form] = useViewModel('mergeFormFor', category);
  return (
    <Dialog title={`Merge ${category.name}`} onClose={onClose}>
      <Form state={state} form={form} submit="Merge" onSaved={onClose}>
        <CategoryField
          label="Into"
          hint={`It takes over the expenses, budgets and subcategories, and ${category.name} is removed.`}
          before={[['', 'Choose a category']]}
          offers={({ id, kind }) => id !== category.id && kind === category.kind}
          {...fieldsOf(state, form)('intoId')}
        />
      </Form>
    </Dialog>
  );
}
