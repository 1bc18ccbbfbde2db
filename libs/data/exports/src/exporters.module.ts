import { bind, bindMap, construct } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { CsvExporter } from './csv-exporter';
import { JsonExporter } from './json-exporter';
import { JsonHouseholdReader } from './json-household-reader';

@Bindings(
  bindMap('exporters', { csv: construct(CsvExporter), json: construct(JsonExporter) }),
  bind('householdReader', JsonHouseholdReader),
)
export class ExportersModule {}
