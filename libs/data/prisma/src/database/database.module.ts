import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PostgresDatabase } from './postgres-database';

@Bindings(bind('database', PostgresDatabase))
export class DatabaseModule {}
