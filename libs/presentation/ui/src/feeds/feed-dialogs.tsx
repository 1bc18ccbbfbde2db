import { isCurrency, type Feed } from '@outlay/domain';
import { NEW_ACCOUNT } from '@outlay/view-models';
import { Dialog } from '../design';
import { fieldsOf, Form, SelectField, TextField, type Option } from '../forms';
import { useViewModel } from '../scopes';
import { useWorkspace } from '../workspace';

interface TokenDialogProps {
  feed: Feed | null;
  onConnected: (feed: Feed) => void;
  onClose: () => void;
}

export function TokenDialog({ feed, onConnected, onClose }: TokenDialogProps) {
  const [state, form] = useViewModel('feedFormFor', feed);
  const onSaved = () => {
    if (form.state.status === 'saved') onConnected(form.state.result);
  };
  return (
    <Dialog title={feed ? 'Give a new token' : 'Connect a bank'} onClose={onClose}>
      <Form state={state} form={form} submit="Connect" onSaved={onSaved}>
        <p>
          Make a setup token at your bank, or at the{' '}
          <a href="https://bridge.simplefin.org/simplefin/create" target="_blank" rel="noreferrer">
            SimpleFIN Bridge
          </a>
          , which is a paid service. It lets Outlay read, and never move money.
        </p>
        <TextField
          label="Setup token"
          spellCheck={false}
          data-autofocus
          {...fieldsOf(state, form)('token')}
        />
      </Form>
    </Dialog>
  );
}

interface LinksDialogProps {
  feed: Feed;
  onSaved: () => void;
  onClose: () => void;
}

export function LinksDialog({ feed, onSaved, onClose }: LinksDialogProps) {
  const { accounts } = useWorkspace();
  const [state, form] = useViewModel('feedLinksFormFor', feed);
  const field = fieldsOf(state, form);
  const optionsIn = (code: string): Option[] => [
    ['', 'Do not fetch'],
    ...accounts
      .filter(({ currency }) => currency === code)
      .map(({ acNumber, nickName }): Option => [acNumber, nickName]),
    ...(isCurrency(code) ? [[NEW_ACCOUNT, 'A new account'] as const] : []),
  ];
  return (
    <Dialog title="Which account is which?" onClose={onClose}>
      <Form state={state} form={form} submit="Save and fetch" onSaved={onSaved}>
        {feed.accounts.map(({ id, name, currency }) => (
          <SelectField key={id} label={name} options={optionsIn(currency)} {...field(id)} />
        ))}
      </Form>
    </Dialog>
  );
}
