import type { Device } from '@outlay/domain';
import { deleteDatabaseOf } from './device-database';

const MEMBER = 'outlay.member';
const SHARED = 'outlay.shared';

/** `localStorage` says whose data is kept, and IndexedDB holds it. */
export class LocalStorageDevice implements Device {
  get memberId(): string | null {
    return storage()?.getItem(MEMBER) ?? null;
  }

  get isShared(): boolean {
    return storage()?.getItem(SHARED) !== null;
  }

  set isShared(isShared: boolean) {
    if (isShared) storage()?.setItem(SHARED, 'yes');
    else storage()?.removeItem(SHARED);
  }

  remember(memberId: string): void {
    if (this.isShared || memberId !== this.memberId) void this.forget();
    if (!this.isShared) storage()?.setItem(MEMBER, memberId);
  }

  async forget(): Promise<number> {
    const { memberId } = this;
    storage()?.removeItem(MEMBER);
    return memberId === null ? 0 : deleteDatabaseOf(memberId).catch(() => 0);
  }
}

/** A browser that blocks storage throws on the mere name. It then counts as a shared computer. */
function storage(): Storage | null {
  try {
    return localStorage;
  } catch {
    return null;
  }
}
