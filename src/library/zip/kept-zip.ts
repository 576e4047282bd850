// Keeps the last zip that was opened from the page's own origin, for use offline. Only one is kept, since it takes
// space from the visitor's own library. A browser that refuses any of this still works online.

/** Several sites may share one origin, and so its caches. The Cache API is missing on plain HTTP. */
async function openCache(url: URL, page: string): Promise<Cache | undefined> {
  if (url.origin !== new URL(page).origin) return undefined;
  return globalThis.caches?.open(`${new URL("./", page)} library`).catch(() => undefined);
}

export async function keptZip(url: URL, page: string): Promise<Response | undefined> {
  return (await openCache(url, page))?.match(url, { ignoreVary: true }).catch(() => undefined);
}

export async function forgetZip(url: URL, page: string): Promise<void> {
  await (await openCache(url, page))?.delete(url, { ignoreVary: true }).catch(() => {});
}

export async function keepZip(url: URL, page: string, zip: Blob): Promise<void> {
  const cache = await openCache(url, page);
  try {
    // The sample is kept with the page's own files, and should not displace another zip.
    if (!cache || (!(await keptZip(url, page)) && (await caches.match(url, { ignoreVary: true })))) return;
    await cache.put(url, new Response(zip));
    for (const other of await cache.keys()) if (other.url !== url.href) await cache.delete(other);
  } catch {
    // With a full disk the zip is only missing offline.
  }
}
