import { OutlayError } from '@outlay/domain';
import type { FastifyRequest } from 'fastify';
import { getOperationAST, OperationTypeNode, parse } from 'graphql';
import { z } from 'zod';
import { LIMITS } from './limits';

const Parameters = z.object({
  query: z.string(),
  operationName: z.string().optional(),
  variables: z.string().default(''),
});

export class PostRequired extends OutlayError {
  constructor() {
    super('BAD_USER_INPUT', 'A GET may only read. Send a mutation by POST.');
  }
}

/** Mistakes in a GET that Mercurius trips over, or answers with the wrong status. */
export function checkQueryInAddress(request: FastifyRequest): void {
  if (request.method === 'POST' || request.routeOptions.url !== '/graphql') return;
  const { data } = Parameters.safeParse(request.query);
  if (!data) return;
  if (!/^\s*(\{|null|$)/.test(data.variables)) {
    throw new OutlayError('BAD_USER_INPUT', 'Send the variables as a JSON object.');
  }
  const operation = operationIn(data.query, data.operationName);
  if (operation?.operation === OperationTypeNode.MUTATION) throw new PostRequired();
  if (operation === null) {
    throw new OutlayError('BAD_USER_INPUT', 'Name one of the query’s operations in operationName.');
  }
}

/** Null when the query has no such operation. */
function operationIn(query: string, name: string | undefined) {
  try {
    return getOperationAST(parse(query, { maxLexicalTokens: LIMITS.tokens }), name) ?? null;
  } catch {
    // Mercurius reports what does not parse.
    return undefined;
  }
}
