import type { Rule } from '@outlay/domain';
import { Play, Plus, WandSparkles } from 'lucide-react';
import { useState } from 'react';
import { Button, Empty, Loaded } from '../design';
import { useViewModel } from '../scopes';
import { Allowed, Screen } from '../workspace';
import { RuleDialog } from './rule-dialog';
import { RulePreviewDialog } from './rule-preview-dialog';
import { RuleTable } from './rule-table';

export function RulesScreen() {
  const [state, rules] = useViewModel('rulesViewModel');
  const [editing, setEditing] = useState<{ rule: Rule | null }>();
  const [previewing, setPreviewing] = useState<{ rule: Rule | null }>();
  const actions = (
    <Allowed>
      {state.status === 'ready' && (
        <Button icon={Play} onClick={() => setPreviewing({ rule: null })}>
          Apply all
        </Button>
      )}
      <Button icon={Plus} onClick={() => setEditing({ rule: null })}>
        Add rule
      </Button>
    </Allowed>
  );
  const empty = (
    <Empty icon={WandSparkles} title="No rules yet">
      A rule sets the category, tags or remarks of what you import. Add one for a shop that you
      often use.
    </Empty>
  );
  return (
    <Screen title="Rules" actions={actions}>
      <Loaded state={state} onRetry={() => rules.retry()} empty={empty}>
        {(list) => (
          <RuleTable
            rules={list}
            onMove={(rule, position) => void rules.move(rule, position)}
            onApply={(rule) => setPreviewing({ rule })}
            onEdit={(rule) => setEditing({ rule })}
            onDelete={(rule) => void rules.delete(rule)}
          />
        )}
      </Loaded>
      {editing && <RuleDialog {...editing} onClose={() => setEditing(undefined)} />}
      {previewing && <RulePreviewDialog {...previewing} onClose={() => setPreviewing(undefined)} />}
    </Screen>
  );
}
