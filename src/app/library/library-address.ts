// What the `library` parameter means.

import { SITE, webAddress } from "../../client/site.ts";
import type { HostedCollection, LibraryState, SiteInfo } from "../../protocol/types.ts";
import { getLibrary } from "../explorer/use-library.ts";
import { NO_FILTERS } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";

export { SITE };

export const SAMPLE = "sample.zip";

/** Asks for the visitor's own library on a site that has a collection. */
const OWN = "own";

export const SAMPLE_URL = webAddress(SAMPLE);

/** A built site is its publisher's own, and ships no sample. */
export const HAS_SAMPLE = SITE?.kind !== "built";

/** The address that a value of the parameter asks for, or null for the visitor's own library. */
export function hostedUrlOf(parameter: string | null): string | null {
  return parameter === OWN ? null : (webAddress(parameter) ?? SITE?.url ?? null);
}

/** Only the page itself can name a built site or a served folder. Any other address is that of a zip. */
export function collectionAt(url: string | null): HostedCollection | null {
  return url === null ? null : url === SITE?.url ? SITE : { kind: "zip", url };
}

/** The page's own collection, while that is the one on show. */
export function shownSite({ hostedUrl }: Pick<LibraryState, "hostedUrl">): SiteInfo | null {
  return hostedUrl === SITE?.url ? SITE : null;
}

export function isForeign(url: string): boolean {
  return new URL(url).origin !== location.origin;
}

/** The query stays, unless it was asked of the sample. Filters and the open document belong to the collection that is left, if one had loaded. */
export function showOwnLibrary(): void {
  const { can, documents, hostedUrl } = getLibrary();
  const leaving = !can.changeFolders && documents > 0;
  setView({
    library: SITE ? OWN : null,
    ...(leaving && { ...NO_FILTERS, doc: null }),
    ...(leaving && hostedUrl === SAMPLE_URL && { query: "" }),
  });
}

export function showSiteLibrary(): void {
  setView({ library: null, ...NO_FILTERS, doc: null });
}

/** The site's title, or the names of the folders. Empty where there is neither. */
export function libraryName(library: LibraryState): string {
  return shownSite(library)?.title ?? library.folders.flatMap(({ name }) => name || []).join(", ");
}
