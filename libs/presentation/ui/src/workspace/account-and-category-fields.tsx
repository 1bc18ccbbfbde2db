import type { Category } from '@outlay/domain';
import { SelectField, type Bound, type Labelled, type Option } from '../forms';
import { useWorkspace } from './workspace-context';

type ChoiceProps = Labelled & Bound<string> & { before?: readonly Option[] };

export function AccountField({
  before = [],
  isOpenOnly = false,
  ...field
}: ChoiceProps & { isOpenOnly?: boolean }) {
  const { accounts } = useWorkspace();
  const options = accounts
    .filter(({ acNumber, isClosed }) => !isOpenOnly || !isClosed || acNumber === field.value)
    .map(({ acNumber, nickName }): Option => [acNumber, nickName]);
  return <SelectField {...field} options={[...before, ...options]} />;
}

/** No category is the empty text. An archived one is offered only where it is already chosen. */
export function CategoryField({
  before = [['', 'No category']],
  after = [],
  offers = (category) => !category.isArchived,
  ...field
}: ChoiceProps & { after?: readonly Option[]; offers?: (category: Category) => boolean }) {
  const workspace = useWorkspace();
  const options = workspace.categories
    .filter((category) => offers(category) || category.id === field.value)
    .map(({ id, name, parentId }): Option => [id, parentId === null ? name : `\u2003${name}`]);
  return <SelectField {...field} options={[...before, ...options, ...after]} />;
}
