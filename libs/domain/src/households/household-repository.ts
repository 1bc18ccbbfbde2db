import type { Household } from './household';

export interface HouseholdRepository {
  all(): Promise<Household[]>;
  exists(): Promise<boolean>;
  save(household: Household): Promise<void>;
  delete(id: string): Promise<void>;
}

declare module '../ports' {
  interface Ports {
    householdRepository: HouseholdRepository;
  }
}
