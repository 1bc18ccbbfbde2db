import { Loaded } from '../design';
import { useViewModel } from '../scopes';
import { Screen } from '../workspace';
import { ApiTokens } from './api-tokens';
import { Password } from './password';
import { Sessions } from './sessions';
import { TwoStep } from './two-step';

export function SecurityScreen() {
  const [state, security] = useViewModel('securityViewModel');
  return (
    <Screen title="Security">
      <Loaded state={state} onRetry={() => security.retry()}>
        {({ sessions, apiTokens }) => (
          <div className="columns">
            <div className="stack">
              <Password />
              <TwoStep />
              <ApiTokens tokens={apiTokens} onRevoke={(token) => void security.revoke(token)} />
            </div>
            <Sessions sessions={sessions} onEnd={(session) => void security.endSession(session)} />
          </div>
        )}
      </Loaded>
    </Screen>
  );
}
