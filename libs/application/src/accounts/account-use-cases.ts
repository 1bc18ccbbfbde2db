import {
  badInput,
  binDates,
  checkedAcNumber,
  checkedKey,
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
  IdempotencyRepository,
  Ids,
  Member,
} from '@outlay/domain';
import type { Journal, JournalFor } from '../activity/journal';

export class AccountUseCases implements Accounts {
  static readonly inject = [
    'accountRepositoryFor',
    'binRepositoryFor',
    'idempotencyRepositoryFor',
    'journalFor',
    'clock',
    'ids',
  ] as const;
  private readonly accounts: AccountRepository;
  private readonly bin: BinRepository;
  private readonly keys: IdempotencyRepository;
  private readonly journal: Journal;

  constructor(
    private readonly member: Member,
    accountsOf: ForHousehold<AccountRepository>,
    binOf: ForHousehold<BinRepository>,
    keysOf: ForHousehold<IdempotencyRepository>,
    journalFor: JournalFor,
    private readonly clock: Clock,
    private readonly ids: Ids,
  ) {
    this.accounts = accountsOf(member.household);
    this.bin = binOf(member.household);
    this.keys = keysOf(member.household);
    this.journal = journalFor(member);
  }

  list(): Promise<Account[]> {
    return this.accounts.list();
  }

  save(input: AccountInput): Promise<Account> {
    return this.journal.writeExclusively(async (record) => {
      const all = await this.accounts.list();
      const acNumber = checkedAcNumber(input.acNumber ?? (await this.newNumber(all, input)));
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
    return this.journal.writeExclusively(async (record) => {
      const account = found(await this.accounts.find(acNumber), 'account', 'acNumber');
      const item = {
        id: this.ids.next(),
        title: account.nickName,
        acNumber,
        ...binDates(this.clock.now()),
      };
      await this.bin.put(item, []);
      record(deleted(describeAccount(account)));
    });
  }

  /** Never that of an account in the bin, which a script or an open form may still mean. */
  private async newNumber(
    accounts: readonly Account[],
    { idempotencyKey: key }: AccountInput,
  ): Promise<string> {
    const next = nextFreeAcNumber([...accounts, ...(await this.bin.list(this.clock.now()))]);
    return key === undefined ? next : this.keys.claim('account', checkedKey(key), next);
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
