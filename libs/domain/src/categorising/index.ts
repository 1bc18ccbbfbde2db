export * from './as-told';
export * from './by-payee';
export * from './by-similar-wording';
export * from './by-trade';
export * from './categoriser';
