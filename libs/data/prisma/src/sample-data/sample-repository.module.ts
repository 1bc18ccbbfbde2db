import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaSampleRepository } from './prisma-sample-repository';

@Bindings(assisted('sampleRepositoryFor', PrismaSampleRepository))
export class SampleRepositoryModule {}
