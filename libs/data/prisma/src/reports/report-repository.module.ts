import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaReportRepository } from './prisma-report-repository';

@Bindings(assisted('reportRepositoryFor', PrismaReportRepository))
export class ReportRepositoryModule {}
