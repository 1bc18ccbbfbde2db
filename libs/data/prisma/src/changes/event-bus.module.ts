import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PostgresEventBus } from './postgres-event-bus';

@Bindings(bind('eventBus', PostgresEventBus))
export class EventBusModule {}
