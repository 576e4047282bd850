// Finds the pages that are copies of others, by their `<link rel="canonical">`. Such a link is usually an absolute URL,
// and the site's own URL is not known. It is inferred from the pages that name themselves as canonical.

import { type SitePage, targetOf } from "./site-page.ts";

/** A way to read an absolute URL: as the address `base` of the site, followed by that of a page. */
interface Candidate {
  readonly base: string;
  readonly page: SitePage;
}

/** Returns the pages without those whose canonical page is another one of them. Of a cycle, all pages stay. */
export function withoutCopies(pages: readonly SitePage[]): SitePage[] {
  const byTarget = new Map(pages.map((page) => [targetOf("", page.address), page]));

  /** Returns the pages whose address the canonical link ends in, longest address first. */
  function candidatesFor({ canonical }: SitePage): Candidate[] {
    const [, host = "", path = ""] = /^(?:(?:https?:)?\/\/([^/?#]*))?(.*)/is.exec(canonical ?? "") ?? [];
    const steps = canonical === null ? [] : (targetOf(path, "")?.split("/") ?? []);
    return steps.flatMap((_, at) => {
      const page = byTarget.get(["", ...steps.slice(at + 1)].join("/"));
      return page ? { base: host + steps.slice(0, at + 1).join("/"), page } : [];
    });
  }
  const bases = new Set(pages.flatMap((own) => candidatesFor(own).find(({ page }) => page === own)?.base ?? []));

  function originalOf(copy: SitePage): SitePage | undefined {
    const { canonical, address, place } = copy;
    if (canonical === null) return undefined;
    // Every URL ends in the empty address of the start page, so that match counts only under a known base.
    const isOnSite = ({ base, page }: Candidate) => bases.has(base) || (bases.size === 0 && page !== byTarget.get(""));
    const original = /^(?:https?:|\/)/i.test(canonical)
      ? candidatesFor(copy).find(isOnSite)?.page
      : byTarget.get(targetOf(canonical, address));
    // Antora makes the latest version canonical for all others, but visitors of those still want to search them.
    const isOtherVersion =
      place?.component === original?.place?.component && place?.version !== original?.place?.version;
    return original === copy || isOtherVersion ? undefined : original;
  }

  const originals = new Map(pages.map((page) => [page, originalOf(page)]));
  return pages.filter((page) => {
    const chain = new Set<SitePage>();
    for (let next = originals.get(page); next && !chain.has(next); next = originals.get(next)) chain.add(next);
    return chain.size === 0 || chain.has(page);
  });
}
