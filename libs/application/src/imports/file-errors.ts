import { OutlayError } from '@outlay/domain';

/** Among several files, an error has to say which one it is about. */
export async function withFileName<T>(name: string | null, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (name === null || !isAboutFile(error)) throw error;
    throw new OutlayError(error.code, `${name}: ${error.message}`, error.field);
  }
}

export function isAboutFile(error: unknown): error is OutlayError {
  return error instanceof OutlayError && ['BAD_USER_INPUT', 'LIMIT_EXCEEDED'].includes(error.code);
}
