import { BankFeedsModule } from '@outlay/bank-feeds';
import { swap } from '@outlay/di';
import { RateSourceModule } from '@outlay/ecb';
import { FixedRateSourceModule } from './development/fixed-rate-source.module';
import { MadeUpBankModule } from './development/made-up-bank.module';
import { productionModules } from './modules';

export const developmentModules = swap(
  productionModules,
  [RateSourceModule, FixedRateSourceModule],
  [BankFeedsModule, MadeUpBankModule],
);

export { FixedRateSourceModule, MadeUpBankModule };
