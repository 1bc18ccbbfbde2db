import type { ApiToken } from '@outlay/domain';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { Button, Dialog, Section, ShownOnce } from '../design';
import { CheckboxField, fieldsOf, Form, TextField } from '../forms';
import { useViewModel } from '../scopes';
import { Instant } from '../workspace';

interface ApiTokensProps {
  tokens: readonly ApiToken[];
  onRevoke: (token: ApiToken) => void;
}

export function ApiTokens({ tokens, onRevoke }: ApiTokensProps) {
  const [isAdding, setAdding] = useState(false);
  const add = (
    <Button icon={Plus} onClick={() => setAdding(true)}>
      New token
    </Button>
  );
  return (
    <Section title="API tokens" action={add}>
      <p className="padded muted">
        {/* A page load, so that GraphiQL's global styles do not stay in the app. */}A token lets a
        script act as you. Try the API in <a href="/graphiql">GraphiQL</a>.
      </p>
      <table>
        <tbody>
          {tokens.map((token) => (
            <tr key={token.id}>
              <td className="main">
                {token.name}
                {token.isReadOnly && <span className="badge">Read-only</span>}
                <div className="hint">
                  Made <Instant at={token.createdAt} />
                </div>
              </td>
              <td className="actions">
                <Button
                  look="quiet"
                  aria-label={`Revoke ${token.name}`}
                  onClick={() => onRevoke(token)}
                >
                  Revoke
                </Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {isAdding && <ApiTokenDialog onClose={() => setAdding(false)} />}
    </Section>
  );
}

function ApiTokenDialog({ onClose }: { onClose: () => void }) {
  const [state, form] = useViewModel('apiTokenForm');
  const field = fieldsOf(state, form);
  return (
    <Dialog title="New API token" onClose={onClose}>
      {state.status === 'saved' ? (
        <ShownOnce label="Token" secret={state.result.token} onDone={onClose}>
          Copy it now. It is not shown again.
        </ShownOnce>
      ) : (
        <Form state={state} form={form} submit="Make token">
          <TextField label="Name" hint="What will use it." {...field('name')} />
          <CheckboxField label="Read-only" {...field('isReadOnly')} />
        </Form>
      )}
    </Dialog>
  );
}
