import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { HouseholdUseCases } from './household-use-cases';

@Bindings(assisted('householdsFor', HouseholdUseCases))
export class HouseholdsModule {}
