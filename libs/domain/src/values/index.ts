export * from './calendar-date';
export * from './collections';
export * from './currency';
export * from './decimal';
export * from './money';
export * from './paging';
export * from './text';
export * from './instant';
