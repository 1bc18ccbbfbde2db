/** A save takes about ten turns of the event loop, and waits this long for each. */
const MS_BETWEEN_PAUSES = 15;

// Browsers and Node both have it, and the domain has the types of neither.
declare function setTimeout(callback: (value: unknown) => void): unknown;

/** `map`, with pauses in which a server answers other requests. */
export async function mapWithPauses<T, R>(
  items: readonly T[],
  map: (item: T, index: number) => R,
): Promise<R[]> {
  const results: R[] = [];
  let resumedAt = Date.now();
  for (const item of items) {
    results.push(map(item, results.length));
    if (Math.abs(Date.now() - resumedAt) < MS_BETWEEN_PAUSES) continue;
    await new Promise((resume) => setTimeout(resume));
    resumedAt = Date.now();
  }
  return results;
}
