import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { MonotonicUlids } from './monotonic-ulids';

@Bindings(bind('ids', MonotonicUlids))
export class IdsModule {}
