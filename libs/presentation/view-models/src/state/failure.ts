import { OutlayError } from '@outlay/domain';

/** Whatever was thrown, as something that a screen can show. */
export function failureOf(thrown: unknown): OutlayError {
  if (thrown instanceof OutlayError) return thrown;
  console.error(thrown);
  return new OutlayError('INTERNAL_SERVER_ERROR', 'Something went wrong. Try again.');
}
