import { Eye } from 'lucide-react';
import { Button } from '../design';
import { useViewModel } from '../scopes';
import { localDefaults } from './local-defaults';

export function LookAround() {
  const [state, form] = useViewModel('lookAroundFormFor', localDefaults());
  return (
    <>
      <Button icon={Eye} aria-busy={state.status === 'saving'} onClick={() => void form.submit()}>
        {state.status === 'saving' ? 'Making a sample year…' : 'Look around first'}
      </Button>
      {state.status === 'failed' && (
        <p className="form-error" role="alert">
          {state.error.message}
        </p>
      )}
    </>
  );
}
