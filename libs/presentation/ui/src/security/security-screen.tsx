import { Loaded } from '../design';
import { useViewModel } from '../scopes';
import { Identity } from '../single-sign-on/identity';
import { Screen } from '../workspace';
import { ApiTokens } from './api-tokens';
import { Password } from './password';
import { Sessions } from './sessions';
import { TwoStep } from './two-step';

export function SecurityScreen() {
  const [state, security] = useViewModel('securityViewModel');
  const [identity] = useViewModel('identityViewModel');
  const status = 'data' in identity ? identity.data : null;
  const usesPassword = !status || (status.passwords && status.hasPassword);
  return (
    <Screen title="Security">
      <Loaded state={state} onRetry={() => security.retry()}>
        {({ sessions, apiTokens }) => (
          <div className="columns">
            <div className="stack">
              {usesPassword && <Password />}
              {usesPassword && <TwoStep />}
              {status && <Identity {...status} />}
              <ApiTokens tokens={apiTokens} onRevoke={(token) => void security.revoke(token)} />
            </div>
            <Sessions sessions={sessions} onEnd={(session) => void security.endSession(session)} />
          </div>
        )}
      </Loaded>
    </Screen>
  );
}
