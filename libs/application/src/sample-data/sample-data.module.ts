import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { SampleDataUseCases } from './sample-data-use-cases';

@Bindings(assisted('sampleDataFor', SampleDataUseCases))
export class SampleDataModule {}
