import type { BulkChanges } from '@outlay/domain';
import { counted } from '@outlay/view-models';
import { Tag, Tags, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button, Dialog } from '../design';
import { TextField } from '../forms';
import { CategoryField } from '../workspace';
import './selection-bar.css';

interface SelectionBarProps {
  count: number;
  onUpdate: (changes: Omit<BulkChanges, 'ids'>) => void;
  onDelete: () => void;
}

export function SelectionBar({ count, onUpdate, onDelete }: SelectionBarProps) {
  const [asking, setAsking] = useState<'Categorise' | 'Tag'>();
  const [answer, setAnswer] = useState('');
  function ask(question: typeof asking) {
    setAsking(question);
    setAnswer('');
  }
  function apply(changes: Omit<BulkChanges, 'ids'>) {
    onUpdate(changes);
    ask(undefined);
  }
  return (
    <div className="selection-bar" role="group" aria-label="Selection">
      <strong className="grow nowrap">{count} selected</strong>
      <Button icon={Tags} onClick={() => ask('Categorise')}>
        Categorise
      </Button>
      <Button icon={Tag} onClick={() => ask('Tag')}>
        Tag
      </Button>
      <Button icon={Trash2} onClick={onDelete}>
        Delete
      </Button>
      {asking && (
        <Dialog title={`${asking} ${counted(count, 'expense')}`} onClose={() => ask(undefined)}>
          <form
            className="form"
            onSubmit={(event) => {
              event.preventDefault();
              apply(asking === 'Tag' ? { addTags: [answer] } : { categoryId: answer || null });
            }}
          >
            {asking === 'Tag' ? (
              <TextField label="Tag" required value={answer} onChange={setAnswer} />
            ) : (
              <CategoryField label="Category" value={answer} onChange={setAnswer} />
            )}
            <div className="form-actions">
              {asking === 'Tag' && (
                <Button disabled={answer === ''} onClick={() => apply({ removeTags: [answer] })}>
                  Remove tag
                </Button>
              )}
              <Button type="submit" look="primary">
                {asking === 'Tag' ? 'Add tag' : 'Save'}
              </Button>
            </div>
          </form>
        </Dialog>
      )}
    </div>
  );
}
