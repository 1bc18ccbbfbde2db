import { checkedText, created, deleted, found, receiptType } from '@outlay/domain';
import type {
  ExpenseRepository,
  ForHousehold,
  Ids,
  Member,
  NamedFile,
  Receipt,
  ReceiptFile,
  ReceiptRepository,
  Receipts,
} from '@outlay/domain';
import type { Journal, JournalFor } from '../activity/journal';

export class ReceiptUseCases implements Receipts {
  static readonly inject = [
    'receiptRepositoryFor',
    'expenseRepositoryFor',
    'journalFor',
    'ids',
  ] as const;
  private readonly receipts: ReceiptRepository;
  private readonly expenses: ExpenseRepository;
  private readonly journal: Journal;

  constructor(
    member: Member,
    receiptsOf: ForHousehold<ReceiptRepository>,
    expensesOf: ForHousehold<ExpenseRepository>,
    journalFor: JournalFor,
    private readonly ids: Ids,
  ) {
    this.receipts = receiptsOf(member.household);
    this.expenses = expensesOf(member.household);
    this.journal = journalFor(member);
  }

  list(expenseId: string): Promise<Receipt[]> {
    return this.receipts.list(expenseId);
  }

  async read(id: string): Promise<ReceiptFile> {
    return found(await this.receipts.read(id), 'receipt', 'id');
  }

  attach(expenseId: string, { name, content }: NamedFile): Promise<Receipt> {
    return this.journal.write(async (record) => {
      found(await this.expenses.find(expenseId), 'expense', 'expenseId');
      const receipt = {
        id: this.ids.next(),
        expenseId,
        name: checkedText(name, 'name', 255) || 'receipt',
        mediaType: receiptType(content),
        size: content.length,
      };
      await this.receipts.add(receipt, content);
      record(created({ subject: 'receipt', title: receipt.name }));
      return receipt;
    });
  }

  delete(id: string): Promise<void> {
    return this.journal.write(async (record) => {
      const { name } = found(await this.receipts.remove(id), 'receipt', 'id');
      record(deleted({ subject: 'receipt', title: name }));
    });
  }
}
