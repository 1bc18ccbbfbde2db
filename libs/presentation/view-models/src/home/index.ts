export type { Glance } from './home-view-model';
export * from './home.module';
