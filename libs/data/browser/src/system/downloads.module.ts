import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { LinkDownloads } from './link-downloads';

export const DownloadsModule = clientModule('DownloadsModule', [bind('downloads', LinkDownloads)]);
