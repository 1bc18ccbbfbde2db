import {
  calendarDate,
  type Account,
  type AccountInput,
  type AccountKind,
  type Accounts,
  type Ids,
} from '@outlay/domain';
import { FormViewModel } from '../state';
import type { Workspace } from '../workspace';

export interface AccountToEdit {
  /** Null for a new one. */
  readonly account: Account | null;
  readonly workspace: Workspace;
}

export interface AccountValues {
  readonly nickName: string;
  readonly kind: AccountKind;
  readonly balance: string;
  readonly balanceOn: string;
  readonly currency: string;
  readonly openedOn: string;
  readonly isClosed: boolean;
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

  protected async save(values: AccountValues): Promise<void> {
    const { account } = this.subject;
    const { nickName, currency, kind, openedOn, isClosed } = values;
    const before = valuesOf(this.subject);
    await this.accounts.save({
      acNumber: account?.acNumber,
      idempotencyKey: account ? undefined : (this.idempotencyKey ??= this.ids.next()),
      nickName,
      currency,
      ...(kind !== before.kind && { kind }),
      ...(isClosed !== before.isClosed && { isClosed }),
      ...(openedOn !== before.openedOn && {
        openedOn: openedOn === '' ? null : calendarDate(openedOn, 'openedOn'),
      }),
      // A balance left alone is not sent: it would cancel out what was entered since the form opened.
      ...((values.balance !== before.balance || values.balanceOn !== before.balanceOn) &&
        this.datedBalance(values)),
    });
  }

  private datedBalance(values: AccountValues): AccountInput {
    const { format, today } = this.subject.workspace;
    const balance = format.parseOptional(values.balance, 'balance');
    if (balance === undefined) return {};
    const balanceOn = calendarDate(values.balanceOn, 'balanceOn');
    return { balance, balanceOn, isBalanceProvisional: balanceOn >= today };
  }
}

function valuesOf({ account, workspace }: AccountToEdit): AccountValues {
  return {
    nickName: account?.nickName ?? '',
    balance: account ? workspace.format.editable(account.balance.toDecimal()) : '',
    balanceOn: workspace.today,
    kind: account?.kind ?? 'CURRENT',
    openedOn: account?.openedOn ?? '',
    isClosed: account?.isClosed ?? false,
    currency: account?.currency ?? workspace.profile.household.currency,
  };
}

declare module '@outlay/di' {
  interface Ports {
    accountFormFor: (subject: AccountToEdit) => AccountFormViewModel;
  }
}
