import { groupBy, type Bin, type Changes, type Import, type Imports } from '@outlay/domain';
import { latestDeletion } from '../bin/latest-deletion';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

/** A file, or the files that were imported together. Its id undoes all of them. */
export interface PastImport extends Pick<Import, 'id' | 'name' | 'createdAt' | 'added'> {
  readonly fileNames: readonly string[];
}

export class ImportHistoryViewModel extends LiveViewModel<readonly PastImport[]> {
  static readonly inject = ['imports', 'bin', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly imports: Imports,
    private readonly bin: Bin,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  undo({ id, fileNames }: PastImport): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.imports.undo(id);
      if (fileNames.length > 1) return 'The import is undone. Each of its files is in the bin.';
      return latestDeletion('The import is undone.', this.bin);
    });
  }

  protected async load(): Promise<readonly PastImport[]> {
    const batches = groupBy(await this.imports.list(), ({ id, batchId }) => batchId ?? id);
    return [...batches].flatMap(([id, [last, ...earlier]]) => {
      if (!last) return [];
      const files = [last, ...earlier].reverse();
      return {
        id,
        name: files.length > 1 ? `${files.length} files` : last.name,
        fileNames: files.map(({ name }) => name),
        createdAt: last.createdAt,
        added: files.reduce((sum, { added }) => sum + added, 0),
      };
    });
  }

  protected override isEmpty(imports: readonly PastImport[]): boolean {
    return imports.length === 0;
  }
}

declare module '@outlay/di' {
  interface Ports {
    importHistoryViewModel: ImportHistoryViewModel;
  }
}
