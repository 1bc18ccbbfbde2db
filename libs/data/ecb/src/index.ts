export { RateSourceModule } from './rate-source.module';
