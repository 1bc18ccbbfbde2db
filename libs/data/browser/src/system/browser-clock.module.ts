import { value } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';

export const BrowserClockModule = clientModule('BrowserClockModule', [
  value('clock', { now: () => new Date() }),
]);
