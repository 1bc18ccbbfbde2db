export * from './answers';
export * from './statement';
export * from './map-with-pauses';
