// Interprets the URL's `library` parameter. The page shows either the visitor's own library or a hosted collection: a
// zip at some address, or the site (`SITE`) that the command built or serves together with this page.

import { SITE, webAddress } from "../../client/site.ts";
import type { HostedCollection, LibraryState, SiteInfo } from "../../protocol/types.ts";
import { getLibrary } from "../explorer/use-library.ts";
import { NO_FILTERS } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";

export { SITE };

export const SAMPLE = "sample.zip";

/** This value asks for the visitor's own library on a page that would otherwise show its site. */
const OWN = "own";

export const SAMPLE_URL = webAddress(SAMPLE);

/** A built site belongs to its publisher, so it does not ship the sample. */
export const HAS_SAMPLE = SITE?.kind !== "built";

/** Returns the address of the collection that the parameter asks for, or null for the visitor's own library. */
export function hostedUrlOf(parameter: string | null): string | null {
  return parameter === OWN ? null : (webAddress(parameter) ?? SITE?.url ?? null);
}

/** Only the page itself can name a built site or a served folder. Any other address is that of a zip. */
export function collectionAt(url: string | null): HostedCollection | null {
  return url === null ? null : url === SITE?.url ? SITE : { kind: "zip", url };
}

/** Returns the page's site if that is the library on show, and otherwise null. */
export function shownSite({ hostedUrl }: Pick<LibraryState, "hostedUrl">): SiteInfo | null {
  return hostedUrl === SITE?.url ? SITE : null;
}

export function isForeign(url: string): boolean {
  return new URL(url).origin !== location.origin;
}

/**
 * Switches to the visitor's own library. The filters and the open document belonged to the collection that is left, so
 * they are cleared. The query stays, unless it was an example for the sample.
 */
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

/** Returns the site's title, or else the names of the folders. It is empty if there are neither. */
export function libraryName(library: LibraryState): string {
  return shownSite(library)?.title ?? library.folders.flatMap(({ name }) => name || []).join(", ");
}
