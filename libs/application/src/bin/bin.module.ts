import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { BinUseCases } from './bin-use-cases';

@Bindings(assisted('binFor', BinUseCases))
export class BinModule {}
