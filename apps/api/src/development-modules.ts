import { swap } from '@outlay/di';
import { RateSourceModule } from '@outlay/ecb';
import { FixedRateSourceModule } from './development/fixed-rate-source.module';
import { productionModules } from './modules';

export const developmentModules = swap(productionModules, [
  RateSourceModule,
  FixedRateSourceModule,
]);

export { FixedRateSourceModule };
