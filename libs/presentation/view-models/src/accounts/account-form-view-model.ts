import type { Account, Accounts, Ids } from '@outlay/domain';
import { FormViewModel } from '../state';
import type { Workspace } from '../workspace';

export interface AccountToEdit {
  /** Null for a new one. */
  readonly account: Account | null;
  readonly workspace: Workspace;
}

export interface AccountValues {
  readonly nickName: string;
  readonly balance: string;
  readonly currency: string;
}

export class AccountFormViewModel extends FormViewModel<AccountValues> {
  static readonly inject = ['accounts', 'ids'] as const;
  /** One key for every attempt, so that a retry cannot make a second one. */
  private idempotencyKey: string | undefined;

  constructor(
    private readonly subject: AccountToEdit,
    private readonly accounts: Accounts,
    private readonly ids: Ids,
  ) {
    super(valuesOf(subject));
  }

  protected async save({ nickName, balance, currency }: AccountValues): Promise<void> {
    const { account, workspace } = this.subject;
    // A balance left alone is not sent: it would cancel out what was entered since the form opened.
    const isUntouched = balance === valuesOf(this.subject).balance;
    await this.accounts.save({
      acNumber: account?.acNumber,
      idempotencyKey: account ? undefined : (this.idempotencyKey ??= this.ids.next()),
      nickName,
      currency,
      balance: isUntouched ? undefined : workspace.format.parseOptional(balance, 'balance'),
    });
  }
}

function valuesOf({ account, workspace }: AccountToEdit): AccountValues {
  return {
    nickName: account?.nickName ?? '',
    balance: account ? workspace.format.editable(account.balance.toDecimal()) : '',
    currency: account?.currency ?? workspace.profile.household.currency,
  };
}

declare module '@outlay/di' {
  interface Ports {
    accountFormFor: (subject: AccountToEdit) => AccountFormViewModel;
  }
}
