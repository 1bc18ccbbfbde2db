import type { Category } from '@outlay/domain';
import { expensesHref } from '@outlay/view-models';
import { Archive, ArchiveRestore, Merge, Pencil, Trash2 } from 'lucide-react';
import { IconButton } from '../design';
import { Link } from '../navigation';
import { Allowed, CategoryLabel } from '../workspace';

interface CategoryTableProps {
  categories: readonly Category[];
  onTask: (task: 'edit' | 'merge' | 'delete', category: Category) => void;
  onArchive: (category: Category) => void;
}

export function CategoryTable({ categories, onTask, onArchive }: CategoryTableProps) {
  return (
    <table>
      <tbody>
        {categories.map((category) => {
          const { id, name, parentId, isArchived } = category;
          return (
            <tr key={id}>
              <td className={parentId === null ? 'main heading' : 'main indented'}>
                <Link href={expensesHref({ categoryId: id })}>
                  <CategoryLabel id={id} />
                </Link>
                {isArchived && <span className="badge">Archived</span>}
              </td>
              <td className="actions">
                <Allowed>
                  <IconButton
                    icon={Pencil}
                    label={`Edit ${name}`}
                    onClick={() => onTask('edit', category)}
                  />
                  <IconButton
                    icon={Merge}
                    label={`Merge ${name}`}
                    onClick={() => onTask('merge', category)}
                  />
                  <IconButton
                    icon={isArchived ? ArchiveRestore : Archive}
                    label={`${isArchived ? 'Unarchive' : 'Archive'} ${name}`}
                    onClick={() => onArchive(category)}
                  />
                  <IconButton
                    icon={Trash2}
                    label={`Delete ${name}`}
                    onClick={() => onTask('delete', category)}
                  />
                </Allowed>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
