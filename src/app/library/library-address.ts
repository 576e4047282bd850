// What the `library` parameter means.

import { getLibrary } from "../explorer/use-library.ts";
import { NO_FILTERS } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";

export const SAMPLE = "sample.zip";

/** Asks for the visitor's own library on a site that has a collection. */
const OWN = "own";

function resolve(address: string | null | undefined): string | null {
  if (!address) return null;
  try {
    const url = new URL(address, location.href);
    url.hash = "";
    return url.protocol === "https:" || url.protocol === "http:" ? url.href : null;
  } catch {
    return null;
  }
}

export const SAMPLE_URL = resolve(SAMPLE);

/** The collection that the command has put beside the page. It opens at the bare address. */
export const SITE_URL = resolve(document.querySelector<HTMLMetaElement>("meta[name=adoc-explorer-library]")?.content);

/** The zip that a value of the parameter asks for, or null for the visitor's own library. */
export function hostedUrlOf(parameter: string | null): string | null {
  return parameter === OWN ? null : (resolve(parameter) ?? SITE_URL);
}

export function isForeign(url: string): boolean {
  return new URL(url).origin !== location.origin;
}

/** The query stays, unless it was asked of the sample. Filters and the open document belong to the collection that is left, if one had loaded. */
export function showOwnLibrary(): void {
  const { storage, documents, hostedUrl } = getLibrary();
  const leaving = storage === "hosted" && documents > 0;
  setView({
    library: SITE_URL ? OWN : null,
    ...(leaving && { ...NO_FILTERS, doc: null }),
    ...(leaving && hostedUrl === SAMPLE_URL && { query: "" }),
  });
}

export function showSiteLibrary(): void {
  setView({ library: null, ...NO_FILTERS, doc: null });
}
