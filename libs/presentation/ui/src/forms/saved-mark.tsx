import type { FormState } from '@outlay/view-models';

/** For a form that stays on the screen after saving. */
export function SavedMark({ state }: { state: FormState<object> }) {
  return (
    <span className="muted" role="status">
      {state.status === 'saved' && 'Saved.'}
    </span>
  );
}
