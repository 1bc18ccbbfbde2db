import {
  found,
  groupBy,
  Money,
  type Account,
  type Accounts,
  type Bin,
  type Changes,
} from '@outlay/domain';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

export interface AccountList {
  readonly accounts: readonly Account[];
  /** One for each currency. */
  readonly totals: readonly Money[];
}

export class AccountsViewModel extends LiveViewModel<AccountList> {
  static readonly inject = ['accounts', 'bin', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly accounts: Accounts,
    private readonly bin: Bin,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  delete({ acNumber, nickName }: Account): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.accounts.delete(acNumber);
      return { text: `Moved ${nickName} to the bin.`, undo: () => this.restore(acNumber) };
    });
  }

  protected async load(): Promise<AccountList> {
    const accounts = await this.accounts.list();
    const balances = groupBy(
      accounts.map(({ balance }) => balance),
      ({ currency }) => currency,
    );
    return { accounts, totals: [...balances].map(([currency, all]) => Money.sum(all, currency)) };
  }

  protected override isEmpty({ accounts }: AccountList): boolean {
    return accounts.length === 0;
  }

  private async restore(acNumber: string): Promise<void> {
    const item = (await this.bin.list()).find((each) => each.acNumber === acNumber);
    await this.bin.restore(found(item, 'account in the bin').id);
  }
}

declare module '@outlay/di' {
  interface Ports {
    accountsViewModel: AccountsViewModel;
  }
}
