import type { Changes, SampleData } from '@outlay/domain';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

/** Its data is whether the household holds sample data. */
export class SampleDataViewModel extends LiveViewModel<boolean> {
  static readonly inject = ['sampleData', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly sampleData: SampleData,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  add(): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.sampleData.add();
      return 'Added a year of sample data.';
    });
  }

  clear(): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.sampleData.clear();
      return 'Cleared the sample data. What you entered is still there.';
    });
  }

  protected load(): Promise<boolean> {
    return this.sampleData.isPresent();
  }
}

declare module '@outlay/di' {
  interface Ports {
    sampleDataViewModel: SampleDataViewModel;
  }
}
