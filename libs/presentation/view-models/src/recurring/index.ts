export { DAYS_AHEAD } from './recurring-view-model';
export * from './recurring.module';
