import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { ImportPlanner } from './import-planner';
import { ImportUseCases } from './import-use-cases';
import { ImportWriter } from './import-writer';
import { UploadReader } from './upload-reader';

@Bindings(
  assisted('importsFor', ImportUseCases),
  assisted('uploadReaderFor', UploadReader),
  assisted('importPlannerFor', ImportPlanner),
  assisted('importWriterFor', ImportWriter),
)
export class ImportsModule {}
