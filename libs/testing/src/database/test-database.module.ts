import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { InMemoryDatabase } from './in-memory-database';

@Bindings(bind('database', InMemoryDatabase))
export class TestDatabaseModule {}
