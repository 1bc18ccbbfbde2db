import { useState } from 'react';
import { Button, Dialog, Section } from '../design';
import { fieldsOf, Form } from '../forms';
import { useViewModel } from '../scopes';
import { OwnPasswordField } from '../single-sign-on/identity';
import { useWorkspace } from '../workspace';

export function HouseholdDeletion() {
  const [isAsking, setAsking] = useState(false);
  return (
    <Section
      title="Delete the household"
      action={<Button onClick={() => setAsking(true)}>Delete household</Button>}
    >
      <p className="padded muted">This removes its members and all its data, for good.</p>
      {isAsking && <DeletionDialog onClose={() => setAsking(false)} />}
    </Section>
  );
}

function DeletionDialog({ onClose }: { onClose: () => void }) {
  const { household } = useWorkspace().profile;
  const [state, form] = useViewModel('householdDeletionForm');
  return (
    <Dialog title={`Delete ${household.name}?`} onClose={onClose}>
      <Form state={state} form={form} submit="Delete everything" isDangerous>
        <p>Every account, expense, receipt and member goes. There is no bin for this.</p>
        <OwnPasswordField {...fieldsOf(state, form)('password')} />
      </Form>
    </Dialog>
  );
}
