import { bind, bindMap, construct, value } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { lookUpName, sendRequest } from './network';
import { PublicHttp } from './public-http';
import { SimpleFinFeed } from './simplefin-feed';

@Bindings(
  bindMap('bankFeeds', { SIMPLEFIN: construct(SimpleFinFeed) }),
  bind('publicHttp', PublicHttp),
  value('feedHttp', sendRequest),
  value('nameLookup', lookUpName),
  value('feedTimeoutMs', 60_000),
)
export class BankFeedsModule {}
