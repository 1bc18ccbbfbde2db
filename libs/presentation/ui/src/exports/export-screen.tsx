import { Section } from '../design';
import { FileDrop } from '../imports/file-drop';
import { Progress } from '../imports/progress';
import { Link } from '../navigation';
import { useViewModel } from '../scopes';
import { Allowed, Screen, useWorkspace } from '../workspace';
import { ExportButton } from './export-button';

export function ExportScreen() {
  return (
    <Screen title="Export">
      <div className="columns">
        <Section title="For a spreadsheet">
          <div className="padded stack">
            <p>
              Every expense, with its account, category and tags. For only some, filter the{' '}
              <Link href="/expenses">list of expenses</Link> and export from there.
            </p>
            <div>
              <ExportButton format="csv">Download CSV</ExportButton>
            </div>
          </div>
        </Section>
        <Section title="The whole household">
          <div className="padded stack">
            <p>
              Accounts, expenses, receipts, budgets, rules and the rest, in one file that a new
              household can load. It holds no members or passwords.
            </p>
            <div>
              <ExportButton format="json">Download JSON</ExportButton>
            </div>
          </div>
        </Section>
      </div>
      <Allowed to="OWNER">
        <LoadHousehold />
      </Allowed>
    </Screen>
  );
}

function LoadHousehold() {
  const [task, exporter] = useViewModel('exportViewModel');
  const { accounts } = useWorkspace();
  if (task === 'load') return <Progress>Loading the household</Progress>;
  if (accounts.length > 0) return null;
  return (
    <FileDrop
      label="Load a household’s JSON"
      hint="This household has no accounts yet, so it can take over another’s file. Its name, currency, categories and rules are replaced."
      onFiles={(file) => exporter.load(file)}
    />
  );
}
