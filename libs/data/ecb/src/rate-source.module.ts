import { bind, value } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { EcbRateSource } from './ecb-rate-source';

@Bindings(
  value('ecbUrl', 'https://www.ecb.europa.eu/stats/eurofxref'),
  bind('rateSource', EcbRateSource),
)
export class RateSourceModule {}
