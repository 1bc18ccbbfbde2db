import { BackupSection } from '../backups/backup-status';
import { Preferences } from '../members/preferences';
import { Allowed, Screen } from '../workspace';
import { HouseholdDeletion } from './household-deletion';
import { HouseholdSettings } from './household-settings';

export function SettingsScreen() {
  return (
    <Screen title="Settings">
      <div className="columns">
        <Preferences />
        <Allowed to="OWNER">
          <div className="stack">
            <HouseholdSettings />
            <BackupSection />
            <HouseholdDeletion />
          </div>
        </Allowed>
      </div>
    </Screen>
  );
}
