import type { Feed, FeedProvider } from '@outlay/domain';
import { accountHref } from '@outlay/view-models';
import { RefreshCw } from 'lucide-react';
import { Button, Callout, Section } from '../design';
import { Link } from '../navigation';
import { Allowed, Instant, useWorkspace } from '../workspace';

const PROVIDERS: Record<FeedProvider, string> = { SIMPLEFIN: 'SimpleFIN' };

interface FeedCardProps {
  feed: Feed;
  onFetch: () => void;
  onStep: (name: 'token' | 'links' | 'disconnect') => void;
}

export function FeedCard({ feed, onFetch, onStep }: FeedCardProps) {
  const workspace = useWorkspace();
  const fetchNow = (
    <Allowed>
      <Button icon={RefreshCw} onClick={onFetch}>
        Fetch now
      </Button>
    </Allowed>
  );
  return (
    <Section title={PROVIDERS[feed.provider]} action={fetchNow}>
      <div className="padded stack">
        <p className="muted">
          {feed.lastSuccessAt ? (
            <>
              Last fetched on <Instant at={feed.lastSuccessAt} />.
            </>
          ) : (
            'Never fetched.'
          )}{' '}
          The next try is on <Instant at={feed.nextFetchAt} />.
        </p>
        {(feed.failure === null ? feed.messages : [feed.failure]).map((message) => (
          <Callout key={message} isWarning>
            {message}
          </Callout>
        ))}
      </div>
      <table>
        <thead>
          <tr>
            <th>At the bank</th>
            <th>In Outlay</th>
          </tr>
        </thead>
        <tbody>
          {feed.accounts.map(({ id, name, acNumber }) => (
            <tr key={id}>
              <td>{name}</td>
              <td>
                {acNumber === null ? (
                  <span className="muted">Not fetched</span>
                ) : (
                  <Link href={accountHref(acNumber)}>
                    {workspace.account(acNumber)?.nickName ?? acNumber}
                  </Link>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Allowed to="OWNER">
        <div className="padded cluster">
          {feed.accounts.length > 0 && (
            <Button onClick={() => onStep('links')}>Choose accounts</Button>
          )}
          <Button onClick={() => onStep('token')}>New token</Button>
          <Button look="quiet" onClick={() => onStep('disconnect')}>
            Disconnect
          </Button>
        </div>
      </Allowed>
    </Section>
  );
}
