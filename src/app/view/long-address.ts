// Static hosts refuse a request whose address passes about 8 kB. A browser does not send the fragment, so a longer
// view stands there: `#?q=…` in place of `?q=…`.

const MAX_SENT_LENGTH = 7000;

/** The command serves only on loopback, and takes an address of any length. */
export function isLoopback(hostname: string): boolean {
  return /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname);
}

/** The path and the parameters of the page at `url` for a view. `search` is empty or starts with "?". */
export function addressOf(url: Pick<URL, "hostname" | "pathname">, search: string): string {
  return url.pathname + (search.length > MAX_SENT_LENGTH && !isLoopback(url.hostname) ? "#" : "") + search;
}

export function searchOf({ search, hash }: Pick<URL, "search" | "hash">): string {
  return hash.startsWith("#?") ? hash.slice(1) : search;
}
