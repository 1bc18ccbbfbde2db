/**
 * Every injection key, and the type behind it. Each feature adds its own keys beside its
 * interfaces, and a library adds keys for objects that never leave it.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Ports {}

/** Something costly, loaded on the first call. */
export type Lazy<T> = () => Promise<T>;
