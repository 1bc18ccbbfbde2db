import { OutlayError, type Log } from '@outlay/domain';
import type { FastifyReply } from 'fastify';
import { GraphQLError, TokenKind, type ExecutionResult } from 'graphql';
import { statusOf, toFailure, toJson } from './failure';
import { LIMITS } from './limits';

export function formatErrors(
  { data = null, errors = [] }: ExecutionResult,
  reply: FastifyReply | undefined,
  log: Log,
) {
  const explained = errors.flatMap((error) => {
    const invalid = invalidParts(error);
    if (invalid) return invalid.map((part) => ({ error: part, failure: toInputFailure(part) }));
    const cause = causeOf(error);
    const isInvalid =
      !error.path && (error.locations !== undefined || cause instanceof GraphQLError);
    const failure = isInvalid ? toInputFailure(error) : toFailure(cause, log);
    return { error, failure };
  });
  const [first] = explained;
  const isWholeRequest = first !== undefined && first.error.path === undefined;
  return {
    statusCode: isWholeRequest ? statusOf(first.failure, reply) : 200,
    response: {
      // The specification keeps `data` for a request that began to run.
      ...(!isWholeRequest && { data }),
      errors: explained.map(({ error: { locations, path }, failure }) => ({
        ...toJson(failure),
        locations,
        path,
      })),
    },
  };
}

/** Mercurius wraps all that is wrong with a query or its variables in one error. */
function invalidParts({ originalError }: GraphQLError): GraphQLError[] | null {
  const parts: unknown = originalError && 'errors' in originalError ? originalError.errors : null;
  const isWrapper =
    originalError && 'code' in originalError && String(originalError.code).startsWith('MER_');
  return isWrapper && Array.isArray(parts)
    ? parts.filter((part) => part instanceof Error).map(asGraphqlError)
    : null;
}

function asGraphqlError(error: Error): GraphQLError {
  return error instanceof GraphQLError ? error : new GraphQLError(error.message);
}

function toInputFailure(error: GraphQLError): OutlayError {
  if (/^Syntax Error: Document contains more tha[nt]/.test(error.message)) {
    return new OutlayError(
      'LIMIT_EXCEEDED',
      `The query has more than ${LIMITS.tokens} tokens. Ask for less at a time.`,
    );
  }
  const cause = causeOf(error);
  return new OutlayError(
    'BAD_USER_INPUT',
    cause instanceof OutlayError ? cause.message : error.message,
    fieldAt(error),
  );
}

function causeOf(error: Error): Error {
  return 'originalError' in error && error.originalError instanceof Error
    ? causeOf(error.originalError)
    : error;
}

/** A scalar does not know which field it was reading. The error's position does. */
function fieldAt({ message, nodes }: GraphQLError): string | undefined {
  const inVariable =
    / at "(?:[^" ]*\.)?(\w+)[^". ]*"; /.exec(message) ?? /^Variable "\$(\w+)"/.exec(message);
  if (inVariable) return inVariable[1];
  const before = nodes?.[0]?.loc?.startToken.prev;
  return before?.kind === TokenKind.COLON ? before.prev?.value : undefined;
}
