import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaImportRepository } from './prisma-import-repository';
import { PrismaUploadRepository } from './prisma-upload-repository';

@Bindings(
  assisted('importRepositoryFor', PrismaImportRepository),
  assisted('uploadRepositoryFor', PrismaUploadRepository),
)
export class ImportRepositoryModule {}
