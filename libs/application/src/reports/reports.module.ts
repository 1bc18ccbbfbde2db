import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { ReportUseCases } from './report-use-cases';

@Bindings(assisted('reportsFor', ReportUseCases))
export class ReportsModule {}
