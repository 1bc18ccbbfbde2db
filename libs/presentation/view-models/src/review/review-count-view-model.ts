import type { Changes, ReviewQueue } from '@outlay/domain';
import { LiveViewModel } from '../state';

export class ReviewCountViewModel extends LiveViewModel<number> {
  static readonly inject = ['reviewQueue', 'changes'] as const;

  constructor(
    private readonly queue: ReviewQueue,
    changes: Changes,
  ) {
    super(changes);
  }

  protected load(): Promise<number> {
    return this.queue.count();
  }
}

declare module '@outlay/di' {
  interface Ports {
    reviewCountViewModel: ReviewCountViewModel;
  }
}
