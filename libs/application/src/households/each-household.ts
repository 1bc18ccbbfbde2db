import type { Household, HouseholdRepository } from '@outlay/domain';

/** Does a job for every household. A failure does not stop the rest, and the first is thrown at the end. */
export async function inEachHousehold(
  households: HouseholdRepository,
  work: (household: Household) => Promise<unknown>,
): Promise<void> {
  const failures: unknown[] = [];
  for (const household of await households.all()) {
    await work(household).catch((error: unknown) => failures.push(error));
  }
  if (failures.length > 0) throw failures[0];
}
