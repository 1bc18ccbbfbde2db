import type { Bin, Changes, Import, Imports } from '@outlay/domain';
import { latestDeletion } from '../bin/latest-deletion';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

export class ImportHistoryViewModel extends LiveViewModel<readonly Import[]> {
  static readonly inject = ['imports', 'bin', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly imports: Imports,
    private readonly bin: Bin,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  undo({ id }: Import): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.imports.undo(id);
      return latestDeletion('The import is undone.', this.bin);
    });
  }

  protected load(): Promise<readonly Import[]> {
    return this.imports.list();
  }

  protected override isEmpty(imports: readonly Import[]): boolean {
    return imports.length === 0;
  }
}

declare module '@outlay/di' {
  interface Ports {
    importHistoryViewModel: ImportHistoryViewModel;
  }
}
