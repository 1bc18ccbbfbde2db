import { badInput, payeeIdOf, type Payee, type Payees } from '@outlay/domain';
import { FormViewModel } from '../state';

export interface PayeeToChange {
  readonly payee: Payee;
  readonly change: 'rename' | 'merge';
}

/** Both changes ask for a name: the payee's new one, or that of the payee it goes into. */
export class PayeeFormViewModel extends FormViewModel<{ name: string }> {
  static readonly inject = ['payees'] as const;

  constructor(
    private readonly subject: PayeeToChange,
    private readonly payees: Payees,
  ) {
    super({ name: subject.change === 'rename' ? subject.payee.name : '' });
  }

  protected async save({ name }: { name: string }): Promise<unknown> {
    const { payee, change } = this.subject;
    if (change === 'rename') return this.payees.rename(payee.id, name);
    const heir = await this.payees.find(payeeIdOf(name));
    if (!heir) throw badInput('name', 'There is no payee of that name. Choose one from the list.');
    return this.payees.merge(payee.id, heir.id);
  }
}

declare module '@outlay/di' {
  interface Ports {
    payeeFormFor: (subject: PayeeToChange) => PayeeFormViewModel;
  }
}
