import type { Household, HouseholdChanges, Households } from '@outlay/domain';
import { DeleteHouseholdDocument, UpdateHouseholdDocument } from '../generated/operations';
import { toHousehold } from './to-household';
import type { Api } from '../transport/api';

export class GraphqlHouseholds implements Households {
  static readonly inject = ['api'] as const;

  constructor(private readonly api: Api) {}

  async update(household: HouseholdChanges): Promise<Household> {
    return toHousehold(
      (await this.api.mutate(UpdateHouseholdDocument, { household })).updateHousehold,
    );
  }

  async delete(password: string): Promise<void> {
    await this.api.mutate(DeleteHouseholdDocument, { password });
  }
}
