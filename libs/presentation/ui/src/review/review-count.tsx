import { MAX_SELECTION } from '@outlay/domain';
import { useViewModel } from '../scopes';
import './review-count.css';

export function ReviewCount() {
  const [state] = useViewModel('reviewCountViewModel');
  if (!('data' in state) || state.data === 0) return null;
  return (
    <span className="review-count">
      {state.data < MAX_SELECTION ? state.data : `${MAX_SELECTION - 1}+`}
    </span>
  );
}
