import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { TransferUseCases } from './transfer-use-cases';

@Bindings(assisted('transfersFor', TransferUseCases))
export class TransfersModule {}
