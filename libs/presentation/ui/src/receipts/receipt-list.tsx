import { Paperclip, X } from 'lucide-react';
import { IconButton } from '../design';
import type { Bound } from '../forms';
import { useViewModel } from '../scopes';
import './receipt-list.css';

interface ReceiptListProps {
  expenseId: string;
  /** The ids of those marked to be taken off. Left out, none can be. */
  detached?: Bound<readonly string[]>;
}

export function ReceiptList({ expenseId, detached }: ReceiptListProps) {
  const [state, receipts] = useViewModel('receiptsViewModelFor', expenseId);
  if (state.status === 'failed')
    return <p className="loss">The receipts could not be loaded. {state.error.message}</p>;
  const kept = 'data' in state ? state.data.filter(({ id }) => !detached?.value.includes(id)) : [];
  return kept.map((receipt) => (
    <div key={receipt.id} className="receipt">
      <Paperclip aria-hidden />
      <button
        type="button"
        className="row-button grow"
        title="Download"
        onClick={() => void receipts.download(receipt)}
      >
        {receipt.name}
      </button>
      {detached && (
        <IconButton
          icon={X}
          label={`Remove ${receipt.name}`}
          onClick={() => detached.onChange([...detached.value, receipt.id])}
        />
      )}
    </div>
  ));
}
