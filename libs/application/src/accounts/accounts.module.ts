import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { AccountUseCases } from './account-use-cases';

@Bindings(assisted('accountsFor', AccountUseCases))
export class AccountsModule {}
