import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { FixedRateSource } from './fixed-rate-source';

@Bindings(bind('rateSource', FixedRateSource))
export class FixedRateSourceModule {}
