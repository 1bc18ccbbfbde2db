const STRIDE = 4000;

// Browsers and Node both have it, and the domain has the types of neither.
declare function setTimeout(callback: (value: unknown) => void): unknown;

/** `map`, with pauses in which a server answers other requests. */
export async function mapWithPauses<T, R>(
  items: readonly T[],
  map: (item: T, index: number) => R,
): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) {
    if (results.push(map(item, results.length)) % STRIDE === 0)
      await new Promise((resume) => setTimeout(resume));
  }
  return results;
}
