/** An object that has every method, and hands each call to one function. */
export function forwarding(
  call: (method: string, parameters: unknown[]) => Promise<unknown>,
): never {
  const get = (_: object, method: string | symbol) =>
    // It must not look like a promise, or like a provider with Nest's life-cycle hooks.
    typeof method === 'symbol' || /^(then|on[A-Z]|before[A-Z])/.test(method)
      ? undefined
      : (...parameters: unknown[]) => call(method, parameters);
  // It stands in for any interface of async methods, which no type can say.
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions
  return new Proxy({}, { get }) as never;
}
