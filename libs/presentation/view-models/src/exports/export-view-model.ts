import { gathered } from '@outlay/domain';
import type { Downloads, ExpenseFilter, ExportFormat, Exports, NamedFile } from '@outlay/domain';
import { ViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

type Task = ExportFormat | 'load';

/** Its state is the task under way. */
export class ExportViewModel extends ViewModel<Task | null> {
  static readonly inject = ['exports', 'downloads', 'noticesViewModel'] as const;

  constructor(
    private readonly exports: Exports,
    private readonly downloads: Downloads,
    private readonly notices: NoticesViewModel,
  ) {
    super(null);
  }

  download(format: ExportFormat, filter?: ExpenseFilter): Promise<void> {
    return this.run(format, async () => {
      const { chunks, ...file } = await this.exports.file(format, filter);
      this.downloads.save({ ...file, content: await gathered(chunks) });
      return `Saved as ${file.name}.`;
    });
  }

  load({ content }: NamedFile): Promise<void> {
    return this.run('load', async () => {
      await this.exports.load([content]);
      return 'The household is loaded.';
    });
  }

  private async run(task: Task, work: () => Promise<string>): Promise<void> {
    if (this.state !== null) return;
    this.setState(task);
    await this.notices.attempt(work);
    this.setState(null);
  }
}

declare module '@outlay/di' {
  interface Ports {
    exportViewModel: ExportViewModel;
  }
}
