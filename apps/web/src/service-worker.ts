/// <reference lib="webworker" />
import { Serwist, type PrecacheEntry } from 'serwist';

declare const self: ServiceWorkerGlobalScope;
/** Filled in by the build. It lists the app's own files, which hold no data. */
declare const FILES: PrecacheEntry[];

const PAGE_WAIT_MS = 2000;

const serwist = new Serwist({ precacheEntries: FILES, skipWaiting: true, clientsClaim: true });

self.addEventListener('install', (event) => void serwist.handleInstall(event));
self.addEventListener('activate', (event) => void serwist.handleActivate(event));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  if (request.method !== 'GET' || !serwist.getPrecacheKeyForUrl(pathname)) return;
  const kept = async () => (await serwist.matchPrecache(pathname)) ?? fetch(request);
  const isPage = !pathname.includes('.');
  event.respondWith(isPage ? freshPage(request).catch(kept) : kept());
});

/** Pages come from the server when it answers, so a new release shows on the next load. */
async function freshPage(request: Request): Promise<Response> {
  const late = new Promise<null>((resolve) => setTimeout(resolve, PAGE_WAIT_MS, null));
  const response = await Promise.race([fetch(request), late]);
  // A proxy answers for a server that is down.
  if (!response || response.status >= 500) throw new Error('The server does not answer.');
  return response;
}
