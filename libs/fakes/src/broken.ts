import { forwarding } from './forwarding';

/** A repository, or any other port, in which every call fails. */
export function broken(error: Error = new Error('This is broken on purpose.')): never {
  return forwarding(() => Promise.reject(error));
}
