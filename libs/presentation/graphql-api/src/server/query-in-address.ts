import { OutlayError } from '@outlay/domain';
import type { FastifyRequest } from 'fastify';
import { getOperationAST, parse } from 'graphql';
import { z } from 'zod';
import { LIMITS } from './limits';

const Parameters = z.object({
  query: z.string(),
  operationName: z.string().optional(),
  variables: z.string().default(''),
});

/** Mercurius explains these two mistakes in a POST, and trips over them in a GET. */
export function checkQueryInAddress(request: FastifyRequest): void {
  if (request.method === 'POST' || request.routeOptions.url !== '/graphql') return;
  const { data } = Parameters.safeParse(request.query);
  if (!data) return;
  if (!/^\s*(\{|null|$)/.test(data.variables)) {
    throw new OutlayError('BAD_USER_INPUT', 'Send the variables as a JSON object.');
  }
  if (lacksOperation(data.query, data.operationName)) {
    throw new OutlayError('BAD_USER_INPUT', 'Name one of the query’s operations in operationName.');
  }
}

function lacksOperation(query: string, name: string | undefined): boolean {
  try {
    return !getOperationAST(parse(query, { maxLexicalTokens: LIMITS.tokens }), name);
  } catch {
    // Mercurius reports what does not parse.
    return false;
  }
}
