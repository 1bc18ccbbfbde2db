export { RATES_SHOWN } from './rates-view-model';
export * from './rates.module';
