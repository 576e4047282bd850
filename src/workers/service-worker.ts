// Keeps the page usable offline. Files with a hash in their name come from the cache, and the page itself from the
// network whenever it answers, so a new release shows on the next load. The host may have files of its own in the same
// folder, so all other requests are left to the browser.

/** The build replaces this constant with the release's id and files. */
declare const RELEASE: {
  readonly id: string;
  readonly entry: string;
  readonly files: readonly string[];
  readonly languages: readonly string[];
};

// TypeScript cannot load the types of a page and of a service worker into one program.
interface WorkerEvent {
  readonly request: Request;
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
const addressOf = (name: string) => (name === "index.html" ? PAGE : new URL(name, PAGE).href);
const FILES = new Set(RELEASE.files.map(addressOf));
const LANGUAGES = new Set(RELEASE.languages.map(addressOf));
const PATIENCE_MS = 4000;

const isHashed = (url: string) => url.startsWith(`${PAGE}assets/`) && /-[\w-]{8}\.\w+$/.test(url);
const mayKeep = (response: Response) =>
  response.status === 200 && !response.headers.get("cache-control")?.includes("no-store");
const cached = (url: string, cacheName: string) => caches.match(url, { cacheName, ignoreVary: true });

/** The cached addresses of the previous release. This is null for a moment after the service worker starts. */
let earlierFiles: ReadonlySet<string> | null = null;
listEarlierFiles().catch(() => {});

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const address = origin + pathname;
  if (request.method !== "GET") return;

  if (address === PAGE || address === `${PAGE}index.html`) event.respondWith(loadPage(event));
  else if (request.mode === "navigate") return;
  else if (FILES.has(address) || LANGUAGES.has(address)) event.respondWith(loadFile(event, address));
  else if (isHashed(address) && (earlierFiles?.has(address) ?? true))
    event.respondWith(loadEarlierFile(request, address));
});

// The page asks for the data of all languages, and is told on the port whether that is kept.
self.addEventListener("message", (event) => {
  const [port] = event.ports;
  if (port) event.waitUntil(keepLanguages().then((isKept) => port.postMessage(isKept)));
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
  await Promise.all((await earlierCaches()).slice(0, -1).map((name) => caches.delete(name)));
  await listEarlierFiles();
  await self.clients.claim();
}

async function earlierCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(RELEASE_PREFIX) && name !== RELEASE_CACHE);
}

async function listEarlierFiles(): Promise<void> {
  const previous = (await earlierCaches()).at(-1);
  const requests = previous ? await (await caches.open(previous)).keys() : [];
  earlierFiles = new Set(requests.map(({ url }) => url));
}

async function cachedEarlier(address: string): Promise<Response | undefined> {
  const previous = (await earlierCaches()).at(-1);
  return previous ? cached(address, previous) : undefined;
}

/**
 * Serves a file of the previous release to a tab that still runs it. The host is asked first, because that release may
 * have cached one of the host's own files. Some hosts answer with an HTML page for a file that is gone.
 */
async function loadEarlierFile(request: Request, address: string): Promise<Response> {
  const fresh = await fetch(request).catch(() => Response.error());
  if (fresh.ok && !fresh.headers.get("content-type")?.startsWith("text/html")) return fresh;
  return (await cachedEarlier(address)) ?? fresh;
}

/** Serves a file of this release. Language data is not precached, and is cached on first use. */
async function loadFile(event: WorkerEvent, address: string): Promise<Response> {
  if (!isHashed(address)) return freshOrKept(fetch(event.request), () => cached(address, RELEASE_CACHE));
  const kept = await cached(address, RELEASE_CACHE);
  if (kept) return kept;
  const response = (await cachedEarlier(address)) ?? (await fetch(event.request));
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

/**
 * Caches a fresh copy of the page, whose default library can change within a release. A page of another release is left
 * to that release's service worker.
 */
async function keepPage(response: Response): Promise<void> {
  if (!response.ok || response.redirected || !(await response.clone().text()).includes(RELEASE.entry)) return;
  await (await caches.open(RELEASE_CACHE)).put(PAGE, response);
}

export {};
