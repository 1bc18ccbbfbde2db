export interface Step {
  readonly amount: bigint | undefined;
  readonly balance: bigint | undefined;
}

export interface Agreement {
  /** How often one balance and the amounts since could be checked against the next. */
  readonly checks: number;
  /** The indexes of the steps at which they differed. */
  readonly breaks: readonly number[];
  /** The balance falls as amounts rise: it is a debt, or money out is positive. */
  readonly isInverse: boolean;
}

/** Follows a balance oldest first and newest first, as a credit and as a debt. Gives the best. */
export function agreementOf(steps: readonly Step[]): Agreement {
  const forwards = steps.map((_, index) => index);
  return [false, true]
    .flatMap((isInverse) =>
      [forwards, forwards.toReversed()].map((order) => follow(steps, order, isInverse)),
    )
    .reduce((a, b) => (b.breaks.length < a.breaks.length ? b : a));
}

export function mostlyAgrees({ checks, breaks }: Agreement): boolean {
  return checks > 0 && breaks.length * 2 < checks;
}

export function follow(
  steps: readonly Step[],
  order: readonly number[],
  isInverse: boolean,
): Agreement {
  const breaks: number[] = [];
  let checks = 0;
  let expected: bigint | undefined;
  for (const index of order) {
    const { amount = 0n, balance } = steps[index] ?? {};
    if (expected !== undefined) expected += isInverse ? -amount : amount;
    if (balance === undefined) continue;
    if (expected !== undefined) checks++;
    if (expected !== undefined && expected !== balance) breaks.push(index);
    expected = balance;
  }
  return { checks, breaks, isInverse };
}

/** For amounts with no sign: each one's direction, where its neighbour's balance shows it. */
export function directionsByBalance(
  steps: readonly Step[],
  opening?: bigint,
): (1 | -1 | undefined)[] {
  const from = (offset: number) =>
    steps.map(({ amount, balance }, index) => {
      const before = (steps[index + offset] ?? { balance: opening }).balance;
      if (amount === undefined || balance === undefined || before === undefined) return undefined;
      return balance - before === amount ? 1 : before - balance === amount ? -1 : undefined;
    });
  const [oldestFirst, newestFirst] = [from(-1), from(1)];
  return newestFirst.filter(Boolean).length > oldestFirst.filter(Boolean).length
    ? newestFirst
    : oldestFirst;
}
