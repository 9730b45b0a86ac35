// The service worker. It answers for the site's own files, so that they work offline, and for nothing else.
//
// A new one takes over at once, so that any reload gets the new release. A tab that is still open on an older release
// goes on loading that release's parts, which the server may no longer have: older caches stay until no such tab can be left.

// The page is compiled with the DOM's types, which cannot be mixed with a worker's. These are the few that are used.
interface WorkerEvent {
  waitUntil(work: Promise<unknown>): void;
}
interface FetchEvent extends WorkerEvent {
  readonly request: Request;
  readonly resultingClientId?: string;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  /** The build puts the list here. A file with no revision has a hash in its name. */
  readonly __WB_MANIFEST: readonly { readonly url: string; readonly revision: string | null }[];
  readonly registration: { readonly scope: string; readonly installing: unknown; readonly waiting: unknown };
  readonly clients: { claim(): Promise<void>; matchAll(): Promise<readonly { readonly id: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: WorkerEvent) => void): void;
  addEventListener(type: 'fetch', listener: (event: FetchEvent) => void): void;
};

const { scope } = self.registration;
const FILES = self.__WB_MANIFEST;
const ADDRESSES = new Set(FILES.map(({ url }) => new URL(url, scope).href));
const PAGE = `${scope}index.html`;
const PARTS = `${scope}assets/`;
/** The page names its parts by their hashes, so its revision stands for theirs. */
const CACHE = `datamaster-${FILES.map(({ revision }) => revision ?? '').join('')}-${scope}`;

/** Release 0.1.0 named its cache as Workbox does. */
const isOlderCache = (name: string): boolean =>
  name !== CACHE && /^(datamaster|workbox-precache)-/.test(name) && name.endsWith(`-${scope}`);
const olderCaches = async (): Promise<string[]> => (await caches.keys()).filter(isOlderCache);

async function fetchRelease(): Promise<void> {
  const cache = await caches.open(CACHE);
  await Promise.all(
    FILES.map(async ({ url, revision }) => {
      const address = new URL(url, scope).href;
      const response = await fetch(address, { cache: revision ? 'reload' : 'default' });
      if (!response.ok) throw new Error(`${address}: ${response.status}`);
      // A copy, since a response that was redirected, as some hosts do with index.html, cannot answer a navigation.
      await cache.put(address, new Response(await response.blob(), { headers: response.headers }));
    }),
  );
  await self.skipWaiting();
}

async function answer(address: string, request: Request): Promise<Response> {
  const cacheNames = ADDRESSES.has(address) ? [CACHE] : await olderCaches();
  for (const cacheName of cacheNames) {
    const response = await caches.match(address, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return fetch(request);
}

async function forgetOlderReleases(newTab: string | undefined): Promise<void> {
  const older = await olderCaches();
  const isAlone = (await self.clients.matchAll()).every(({ id }) => id === newTab);
  // The cache of a release that is just arriving is not an older one.
  const { installing, waiting } = self.registration;
  if (isAlone && !installing && !waiting) await Promise.all(older.map((name) => caches.delete(name)));
}

self.addEventListener('install', (event) => event.waitUntil(fetchRelease()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const path = request.url.replace(/[?#].*/, '');
  const address = path === scope ? PAGE : path;
  const isNavigation = request.mode === 'navigate';
  const mayBeOlderPart = address.startsWith(PARTS) && !isNavigation;
  if (request.method !== 'GET' || !(ADDRESSES.has(address) || mayBeOlderPart)) return;
  event.respondWith(answer(address, request));
  if (isNavigation) event.waitUntil(forgetOlderReleases(event.resultingClientId));
});

export {};
