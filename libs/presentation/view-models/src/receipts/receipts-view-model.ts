import type { Changes, Downloads, Receipt, Receipts } from '@outlay/domain';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

export class ReceiptsViewModel extends LiveViewModel<readonly Receipt[]> {
  static readonly inject = ['receipts', 'downloads', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly expenseId: string,
    private readonly receipts: Receipts,
    private readonly downloads: Downloads,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  download({ id, name }: Receipt): Promise<boolean> {
    return this.notices.attempt(async () => {
      this.downloads.save(await this.receipts.read(id));
      return `Downloaded ${name}.`;
    });
  }

  protected load(): Promise<readonly Receipt[]> {
    return this.receipts.list(this.expenseId);
  }
}

declare module '@outlay/di' {
  interface Ports {
    receiptsViewModelFor: (expenseId: string) => ReceiptsViewModel;
  }
}
