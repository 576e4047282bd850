// Static hosts refuse a request whose address is longer than about 8 kB. A browser does not send the fragment, so a
// longer query string is written there: `#?q=…` in place of `?q=…`.

const MAX_SENT_LENGTH = 7000;

/** Tells whether a host is this computer. The command serves only there, and accepts an address of any length. */
export function isLoopback(hostname: string): boolean {
  return /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname);
}

/** Returns the path of `url` with the query string `search`, which must be empty or start with "?". */
export function addressOf(url: Pick<URL, "hostname" | "pathname">, search: string): string {
  return url.pathname + (search.length > MAX_SENT_LENGTH && !isLoopback(url.hostname) ? "#" : "") + search;
}

/** Returns the query string of an address that `addressOf` may have made. */
export function searchOf({ search, hash }: Pick<URL, "search" | "hash">): string {
  return hash.startsWith("#?") ? hash.slice(1) : search;
}
