import type { Changes, OutlayError, Unsubscribe } from '@outlay/domain';
import { failureOf } from './failure';
import { ViewModel } from './view-model';

export type LoadState<Data> =
  | { readonly status: 'loading' }
  | { readonly status: 'failed'; readonly error: OutlayError }
  | {
      readonly status: 'empty' | 'ready';
      readonly data: Data;
      /** The latest reload failed, so this is what was there before it. */
      readonly isStale?: boolean;
    };

/** Shows what `load` returns, and loads it again whenever the household changes. */
export abstract class LiveViewModel<Data> extends ViewModel<LoadState<Data>> {
  /** The loading under way. An answer to any other comes too late, and is dropped. */
  private run: { isOutdated: boolean } | null = null;

  constructor(private readonly changes: Changes) {
    super({ status: 'loading' });
  }

  retry(): void {
    if (this.state.status === 'failed') this.setState({ status: 'loading' });
    void this.loadAfresh();
  }

  protected abstract load(): Promise<Data>;

  protected isEmpty?(data: Data): boolean;

  protected override start(): Unsubscribe {
    const unsubscribe = this.changes.subscribe(() => {
      if (this.run) this.run.isOutdated = true;
      else void this.loadAfresh();
    });
    this.retry();
    return () => {
      unsubscribe();
      this.run = null;
    };
  }

  /** What is on the screen stays until the answer comes. A burst of changes costs one more load. */
  protected async loadAfresh({ isNewQuestion = false } = {}): Promise<void> {
    const run = { isOutdated: false };
    this.run = run;
    const next = await this.load().then(
      (data): LoadState<Data> => ({ status: this.isEmpty?.(data) ? 'empty' : 'ready', data }),
      (thrown: unknown): LoadState<Data> =>
        'data' in this.state && !isNewQuestion
          ? { ...this.state, isStale: true }
          : { status: 'failed', error: failureOf(thrown) },
    );
    if (this.run !== run) return;
    this.run = null;
    this.setState(next);
    if (run.isOutdated) await this.loadAfresh();
  }
}
