import { HttpException } from '@nestjs/common';
import { OutlayError, type ErrorCode, type Log } from '@outlay/domain';
import type { FastifyReply } from 'fastify';
import { PostRequired } from './query-in-address';
import { TooManyRequests } from './rate-limiter';

const STATUS: Record<ErrorCode, number> = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  SECOND_STEP_REQUIRED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  LIMIT_EXCEEDED: 413,
  INTERNAL_SERVER_ERROR: 500,
  UNAVAILABLE: 503,
};

/** What may be told of an error. An unexpected one is logged, and shows no stack and no SQL. */
export function toFailure(error: unknown, log: Log): OutlayError {
  if (error instanceof OutlayError) return error;
  const status = error instanceof HttpException ? error.getStatus() : fastifyStatus(error);
  if (status === 413)
    return new OutlayError(
      'LIMIT_EXCEEDED',
      'The request is larger than 1 MB. Send less at a time.',
    );
  if (error instanceof Error && status >= 400 && status < 500) {
    return new OutlayError(status === 404 ? 'NOT_FOUND' : 'BAD_USER_INPUT', error.message);
  }
  log.error('A request failed', error);
  return new OutlayError(
    'INTERNAL_SERVER_ERROR',
    'Something went wrong on the server. Try again, or see its log.',
  );
}

export function toJson({ message, code, field }: OutlayError) {
  return { message, extensions: { code, field } };
}

/** The status of a request that failed as a whole. */
export function statusOf(failure: OutlayError, reply: FastifyReply | undefined): number {
  if (failure instanceof PostRequired) {
    void reply?.header('allow', 'POST');
    return 405;
  }
  if (!(failure instanceof TooManyRequests)) return STATUS[failure.code];
  void reply?.header('retry-after', failure.retryAfterSeconds);
  return 429;
}

function fastifyStatus(error: unknown): number {
  return error instanceof Error && 'statusCode' in error ? Number(error.statusCode) : 500;
}
