import type { Visitor } from '@outlay/domain';
import type { RequestContext } from '../server/graphql-options';

export function visitorOf({ req }: RequestContext): Visitor {
  return { address: req.ip, userAgent: req.headers['user-agent'] ?? '' };
}
