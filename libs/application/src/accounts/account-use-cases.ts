import {
  badInput,
  binStay,
  checkedAcNumber,
  checkedName,
  currency,
  deleted,
  describeAccount,
  found,
  Money,
  nextFreeAcNumber,
  saved,
} from '@outlay/domain';
import type {
  Account,
  AccountInput,
  AccountRepository,
  Accounts,
  BinRepository,
  Clock,
  Currency,
  ForHousehold,
  Ids,
  Member,
} from '@outlay/domain';
import type { Journal, JournalFor } from '../activity/journal';

export class AccountUseCases implements Accounts {
  static readonly inject = [
    'accountRepositoryFor',
    'binRepositoryFor',
    'journalFor',
    'clock',
    'ids',
  ] as const;
  private readonly accounts: AccountRepository;
  private readonly bin: BinRepository;
  private readonly journal: Journal;

  constructor(
    private readonly member: Member,
    accountsOf: ForHousehold<AccountRepository>,
    binOf: ForHousehold<BinRepository>,
    journalFor: JournalFor,
    private readonly clock: Clock,
    private readonly ids: Ids,
  ) {
    this.accounts = accountsOf(member.household);
    this.bin = binOf(member.household);
    this.journal = journalFor(member);
  }

  list(): Promise<Account[]> {
    return this.accounts.list();
  }

  save(input: AccountInput): Promise<Account> {
    return this.journal.writeAlone(async (record) => {
      const all = await this.accounts.list();
      const acNumber = checkedAcNumber(input.acNumber ?? nextFreeAcNumber(all));
      const before = all.find((account) => account.acNumber === acNumber);
      const code = await this.currencyFor(input, before);
      const account = {
        acNumber,
        nickName: checkedName(
          input.nickName ?? before?.nickName ?? `Account ${acNumber}`,
          'nickName',
        ),
        currency: code,
        balance:
          input.balance === undefined
            ? Money.of((before?.balance ?? Money.zero(code)).toDecimal(), code, 'balance')
            : Money.entered(input.balance, code, 'balance'),
      };
      await this.accounts.save(account);
      record(saved(before ? describeAccount(before) : null, describeAccount(account)));
      return account;
    });
  }

  delete(acNumber: string): Promise<void> {
    return this.journal.writeAlone(async (record) => {
      const account = found(await this.accounts.find(acNumber), 'account', 'acNumber');
      const item = {
        id: this.ids.next(),
        title: account.nickName,
        acNumber,
        ...binStay(this.clock.now()),
      };
      await this.bin.put(item, []);
      record(deleted(describeAccount(account)));
    });
  }

  private async currencyFor(input: AccountInput, before: Account | undefined): Promise<Currency> {
    const code = currency(input.currency ?? before?.currency ?? this.member.household.currency);
    if (before && code !== before.currency && (await this.accounts.isUsed(before.acNumber))) {
      throw badInput(
        'currency',
        `This account has entries in ${before.currency}. Add another for ${code}.`,
      );
    }
    return code;
  }
}
