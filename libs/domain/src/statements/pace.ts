const STRIDE = 4000;

/** `map`, with pauses in which a server answers other requests. */
export async function paced<T, R>(items: readonly T[], map: (item: T) => R): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) {
    if (results.push(map(item)) % STRIDE === 0) await new Promise((resume) => setTimeout(resume));
  }
  return results;
}
