import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaExportRepository } from './prisma-export-repository';

@Bindings(assisted('exportRepositoryFor', PrismaExportRepository))
export class ExportRepositoryModule {}
