import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { BroadcastTabs } from './broadcast-tabs';

export const TabsModule = clientModule('TabsModule', [bind('tabs', BroadcastTabs)]);
