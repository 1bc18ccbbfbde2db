import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { ExportUseCases } from './export-use-cases';
import { HouseholdLoader } from './household-loader';

@Bindings(assisted('exportsFor', ExportUseCases), assisted('householdLoaderFor', HouseholdLoader))
export class ExportsModule {}
