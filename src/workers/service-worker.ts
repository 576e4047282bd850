// Keeps the page usable offline. Files with a hash in their name come from the cache. The page itself and hosted
// zips come from the network whenever it answers, so a new release or collection shows on the next load.

/** Put in by the build. */
declare const RELEASE: {
  readonly id: string;
  readonly entry: string;
  readonly files: readonly string[];
  readonly languages: readonly string[];
};

// TypeScript cannot load the types of a page and of a service worker into one program.
interface WorkerEvent {
  readonly request: Request;
  readonly data: unknown;
  readonly ports: readonly MessagePort[];
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch" | "message", listener: (event: WorkerEvent) => void): void;
};

const PAGE = self.registration.scope;
// Several sites may share one origin, and so its caches.
const RELEASE_PREFIX = `${PAGE} release `;
const RELEASE_CACHE = RELEASE_PREFIX + RELEASE.id;
const LIBRARY_CACHE = `${PAGE} library`;
const FILES = new Set(RELEASE.files.map((name) => (name === "index.html" ? PAGE : new URL(name, PAGE).href)));
const PATIENCE_MS = 4000;
/** The page keeps a built site's pieces and a served folder's files itself. */
const KEPT_BY_PAGE = /\/(?:pieces\/\w+\.bin|folder\/[\da-f]{16}\/\w+)$/;

const isHashed = (url: string) => url.startsWith(`${PAGE}assets/`);
const mayKeep = (response: Response) =>
  response.status === 200 && !response.headers.get("cache-control")?.includes("no-store");
const cached = (url: string, cacheName?: string) => caches.match(url, { cacheName, ignoreVary: true });

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const address = origin + pathname;
  if (request.method !== "GET" || origin !== location.origin || KEPT_BY_PAGE.test(pathname)) return;

  if (address === PAGE || address === `${PAGE}index.html`) event.respondWith(loadPage(event));
  else if (request.mode === "navigate") return;
  else if (isHashed(address)) event.respondWith(loadAsset(event, address));
  else if (FILES.has(address)) event.respondWith(freshOrKept(fetch(request), () => cached(address, RELEASE_CACHE)));
  else if (request.destination === "") event.respondWith(loadLibrary(event));
});

self.addEventListener("message", (event) => {
  const { data, ports } = event;
  // On a first visit the page fetches its zip before this worker runs, so it sends the address afterwards.
  if (typeof data === "string") event.waitUntil(catchUp(data));
  // A port asks for the data of all languages, and is told whether that is kept.
  else event.waitUntil(keepLanguages().then((isKept) => ports[0]?.postMessage(isKept)));
});

async function keepLanguages(): Promise<boolean> {
  const cache = await caches.open(RELEASE_CACHE);
  return cache.addAll(RELEASE.languages).then(
    () => true,
    () => false,
  );
}

async function install(): Promise<void> {
  const cache = await caches.open(RELEASE_CACHE);
  await cache.addAll(Array.from(FILES, (url) => new Request(url, { cache: isHashed(url) ? "default" : "no-cache" })));
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  // The release before this one stays, for tabs that still run it and have parts yet to load.
  const earlier = (await caches.keys()).filter((name) => name.startsWith(RELEASE_PREFIX) && name !== RELEASE_CACHE);
  await Promise.all(earlier.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The data of a language is not fetched ahead, and is kept once it has been used. */
async function loadAsset(event: WorkerEvent, address: string): Promise<Response> {
  const kept = await cached(address);
  if (kept) return kept;
  const response = await fetch(event.request);
  const copy = mayKeep(response) ? response.clone() : null;
  if (copy) event.waitUntil(caches.open(RELEASE_CACHE).then((cache) => cache.put(address, copy)));
  return response;
}

async function freshOrKept(fresh: Promise<Response>, kept: () => Promise<Response | undefined>): Promise<Response> {
  return fresh.catch(async () => (await kept()) ?? Response.error());
}

function loadPage(event: WorkerEvent): Promise<Response> {
  const fresh = fetch(event.request.url, { cache: "no-cache", redirect: "manual" });
  event.waitUntil(fresh.then((response) => keepPage(response.clone())).catch(() => {}));
  const kept = () => cached(PAGE, RELEASE_CACHE);
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)).then(async () => (await kept()) ?? fresh);
  return freshOrKept(Promise.race([fresh, late]), kept);
}

/** The command changes the page's default library within a release. Another release's page is its own worker's job. */
async function keepPage(response: Response): Promise<void> {
  if (!response.ok || response.redirected || !(await response.clone().text()).includes(RELEASE.entry)) return;
  await (await caches.open(RELEASE_CACHE)).put(PAGE, response);
}

function loadLibrary(event: WorkerEvent): Promise<Response> {
  const { url } = event.request;
  const fresh = fetch(event.request, { cache: "no-cache" });
  event.waitUntil(fresh.then((response) => keepLibrary(url, response)).catch(() => {}));
  return freshOrKept(fresh, () => cached(url, LIBRARY_CACHE));
}

/** Only the last one is kept, since it takes space from the visitor's own library. */
async function keepLibrary(url: string, response: Response): Promise<void> {
  const copy = mayKeep(response) ? response.clone() : null;
  const cache = await caches.open(LIBRARY_CACHE);
  if (!copy) {
    if (response.ok || response.status === 404) await cache.delete(url, { ignoreVary: true });
    return;
  }
  await cache.put(url, copy);
  for (const other of await cache.keys()) if (other.url !== url) await cache.delete(other);
}

async function catchUp(url: string): Promise<void> {
  if (new URL(url).origin !== location.origin || FILES.has(url) || (await cached(url, LIBRARY_CACHE))) return;
  if (mayKeep(await fetch(url, { method: "HEAD" }))) await keepLibrary(url, await fetch(url));
}

export {};
