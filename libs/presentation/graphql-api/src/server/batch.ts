import type { Member } from '@outlay/domain';
import DataLoader from 'dataloader';

/**
 * Looks things up by key, with one call to `all` for all of a member's look-ups that are made at
 * the same moment. It keeps nothing, so a later mutation or request is never answered stale.
 * Mercurius's own `loaders` belong to the server's options, which would take a field out of its
 * feature's resolver.
 */
export function batched<T>(
  all: (member: Member) => Promise<readonly T[]>,
  keyOf: (thing: T) => string,
) {
  const loaders = new WeakMap<Member, DataLoader<string, T | undefined>>();

  return async (member: Member, key: string): Promise<T | undefined> => {
    const loadAll = async (keys: readonly string[]) => {
      const byKey = new Map((await all(member)).map((thing) => [keyOf(thing), thing]));
      return keys.map((each) => byKey.get(each));
    };
    const loader = loaders.get(member) ?? new DataLoader(loadAll, { cache: false });
    loaders.set(member, loader);
    return loader.load(key);
  };
}
