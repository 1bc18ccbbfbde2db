export interface Timed<T> {
  readonly ms: number;
  readonly answer: T;
}

export async function timed<T>(work: () => Promise<T>): Promise<Timed<T>> {
  const start = performance.now();
  const answer = await work();
  return { ms: performance.now() - start, answer };
}

export function percentile(samples: readonly number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1] ?? NaN;
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 0.5);
}

export function figure(number: number): string {
  return number.toLocaleString('en', { maximumSignificantDigits: number < 1 ? 2 : 3 });
}

/** The median, and the 95th percentile in brackets. */
export function spread(samples: readonly number[]): string {
  return `${figure(median(samples))} (${figure(percentile(samples, 0.95))})`;
}

/** As Markdown, ready for the docs. */
export function printTable(
  title: string,
  [heading = [], ...rows]: readonly (readonly string[])[],
): void {
  const lines = [heading, heading.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
