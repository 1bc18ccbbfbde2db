import { assisted, bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { RateFetcher } from './rate-fetcher';
import { RateUseCases } from './rate-use-cases';

@Bindings(assisted('ratesFor', RateUseCases), bind('rateFetcher', RateFetcher))
export class RatesModule {}
