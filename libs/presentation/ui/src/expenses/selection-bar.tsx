import type { BulkChanges } from '@outlay/domain';
import { counted } from '@outlay/view-models';
import { Link2, Tag, Tags, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button, ConfirmDialog, Dialog } from '../design';
import { TextField } from '../forms';
import { useShortcut } from '../navigation';
import { CategoryField } from '../workspace';
import './selection-bar.css';

interface SelectionBarProps {
  count: number;
  /** How many of them the bank has confirmed. */
  confirmed: number;
  onUpdate: (changes: Omit<BulkChanges, 'ids'>) => void;
  onDelete: () => void;
  /** Given when the selection could be the two sides of a transfer. */
  onLink?: () => void;
}

export function SelectionBar({ count, confirmed, onUpdate, onDelete, onLink }: SelectionBarProps) {
  const [asking, setAsking] = useState<'Categorise' | 'Tag'>();
  const [answer, setAnswer] = useState('');
  const [isWarning, setWarning] = useState(false);
  const remove = confirmed > 0 ? () => setWarning(true) : onDelete;
  useShortcut('Delete', remove);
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
      {onLink && (
        <Button icon={Link2} onClick={onLink}>
          Link as transfer
        </Button>
      )}
      <Button icon={Tags} onClick={() => ask('Categorise')}>
        Categorise
      </Button>
      <Button icon={Tag} onClick={() => ask('Tag')}>
        Tag
      </Button>
      <Button icon={Trash2} aria-keyshortcuts="Delete" onClick={remove}>
        Delete
      </Button>
      {isWarning && (
        <ConfirmDialog
          title={`Delete ${counted(count, 'expense')}?`}
          action="Delete anyway"
          onConfirm={onDelete}
          onClose={() => setWarning(false)}
        >
          The bank has confirmed {count === 1 ? 'it' : `${confirmed} of them`}, so the account may
          stop agreeing with the bank.
        </ConfirmDialog>
      )}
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
              <CategoryField
                label="Category"
                autoFocus
                creates="SPENDING"
                value={answer}
                onChange={setAnswer}
              />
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
