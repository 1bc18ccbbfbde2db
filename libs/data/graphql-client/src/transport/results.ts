import { ERROR_CODES, OutlayError } from '@outlay/domain';
import type { OperationResult } from '@urql/core';

interface WireError {
  readonly message: string;
  readonly extensions?: Readonly<Record<string, unknown>>;
}

/** The data of a result. It throws the error that the use case threw on the server. */
export function dataOf<Data>({ data, error }: Pick<OperationResult<Data>, 'data' | 'error'>): Data {
  if (error || !data) throw toError(error?.graphQLErrors[0]);
  return data;
}

export function toError(error: WireError | undefined): OutlayError {
  if (!error)
    return new OutlayError(
      'UNAVAILABLE',
      'Outlay cannot be reached. Check the connection, and try again.',
    );
  const { code, field } = error.extensions ?? {};
  const known = ERROR_CODES.find((each) => each === code) ?? 'INTERNAL_SERVER_ERROR';
  return new OutlayError(known, error.message, typeof field === 'string' ? field : undefined);
}
