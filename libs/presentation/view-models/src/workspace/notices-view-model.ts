import { failureOf, ViewModel } from '../state';

export interface Notice {
  readonly text: string;
  readonly isFailure?: boolean;
  readonly undo?: () => Promise<void>;
  /** A next step that the member may want. */
  readonly offer?: { readonly label: string; readonly take: () => Promise<Notice> };
}

/** The line at the foot of the screen that says how the last action went. */
export class NoticesViewModel extends ViewModel<Notice | null> {
  constructor() {
    super(null);
  }

  /** Does something that has no form to show its failure in. Resolves to whether it worked. */
  async attempt(work: () => Promise<Notice | string>): Promise<boolean> {
    try {
      const outcome = await work();
      this.setState(typeof outcome === 'string' ? { text: outcome } : outcome);
      return true;
    } catch (thrown) {
      this.setState({ text: failureOf(thrown).message, isFailure: true });
      return false;
    }
  }

  show(notice: Notice): void {
    this.setState(notice);
  }

  async takeOffer(): Promise<void> {
    const offer = this.state?.offer;
    if (!offer) return;
    this.dismiss();
    await this.attempt(offer.take);
  }

  async undo(): Promise<void> {
    const undo = this.state?.undo;
    if (!undo) return;
    this.dismiss();
    await this.attempt(() => undo().then(() => 'Restored.'));
  }

  dismiss(): void {
    this.setState(null);
  }
}

declare module '@outlay/di' {
  interface Ports {
    noticesViewModel: NoticesViewModel;
  }
}
