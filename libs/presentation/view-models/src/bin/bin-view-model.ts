import type { Bin, BinItem, Changes } from '@outlay/domain';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

export class BinViewModel extends LiveViewModel<readonly BinItem[]> {
  static readonly inject = ['bin', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly bin: Bin,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  restore({ id }: BinItem): Promise<boolean> {
    return this.notices.attempt(() => this.bin.restore(id).then(() => 'Restored.'));
  }

  discard({ id }: BinItem): Promise<boolean> {
    return this.notices.attempt(() => this.bin.discard(id).then(() => 'Deleted for good.'));
  }

  protected load(): Promise<readonly BinItem[]> {
    return this.bin.list();
  }

  protected override isEmpty(items: readonly BinItem[]): boolean {
    return items.length === 0;
  }
}

declare module '@outlay/di' {
  interface Ports {
    binViewModel: BinViewModel;
  }
}
