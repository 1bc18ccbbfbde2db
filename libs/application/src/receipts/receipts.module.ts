import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { ReceiptUseCases } from './receipt-use-cases';

@Bindings(assisted('receiptsFor', ReceiptUseCases))
export class ReceiptsModule {}
