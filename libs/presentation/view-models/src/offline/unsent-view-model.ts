import type { Device, OutboxEntry, UnsentChanges, Unsubscribe } from '@outlay/domain';
import { ViewModel } from '../state';

export interface UnsentState {
  readonly waiting: number;
  /** They wait for the network, and not just for an answer. */
  readonly isHeldUp: boolean;
  /** Closing the page would lose them. */
  readonly isOnlyInPage: boolean;
  readonly refused: readonly OutboxEntry[];
}

/** Tells the member of changes that the server does not have. */
export class UnsentViewModel extends ViewModel<UnsentState> {
  static readonly inject = ['unsentChanges', 'device'] as const;

  constructor(
    private readonly unsent: UnsentChanges,
    private readonly device: Device,
  ) {
    super({ waiting: 0, isHeldUp: false, isOnlyInPage: false, refused: [] });
  }

  discard({ id }: OutboxEntry): Promise<void> {
    return this.unsent.discard(id);
  }

  protected override start(): Unsubscribe {
    this.follow();
    return this.unsent.subscribe(() => this.follow());
  }

  private follow(): void {
    const { entries, isHeldUp } = this.unsent;
    const refused = entries.filter(({ refusal }) => refusal);
    const isOnlyInPage = this.device.isShared && entries.length > 0;
    this.setState({ waiting: entries.length - refused.length, isHeldUp, isOnlyInPage, refused });
  }
}

declare module '@outlay/di' {
  interface Ports {
    unsentViewModel: UnsentViewModel;
  }
}
