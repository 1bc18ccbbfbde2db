import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PostingWorker } from './posting-worker';
import { RecurringUseCases } from './recurring-use-cases';

@Bindings(
  assisted('recurringFor', RecurringUseCases),
  assisted('recurringWorkerFor', PostingWorker),
)
export class RecurringModule {}
