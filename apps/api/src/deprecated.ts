/** @deprecated `productionModules` has `/healthz` already, so this does nothing. */
export const mountHealthCheck: (server: object, databaseFolder?: string) => void = () => undefined;
