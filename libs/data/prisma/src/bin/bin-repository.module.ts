import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaBinRepository } from './prisma-bin-repository';

@Bindings(assisted('binRepositoryFor', PrismaBinRepository))
export class BinRepositoryModule {}
