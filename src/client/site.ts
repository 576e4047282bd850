import { SITE_META, type SiteInfo } from "../protocol/types.ts";

/** Resolves an address against the page and drops its fragment. Returns null unless it is an HTTP or HTTPS URL. */
export function webAddress(address: string | null | undefined): string | null {
  if (!address || !URL.canParse(address, location.href)) return null;
  const url = new URL(address, location.href);
  url.hash = "";
  return url.protocol === "https:" || url.protocol === "http:" ? url.href : null;
}

function readSite(): SiteInfo | null {
  const meta = (name: string) => document.querySelector<HTMLMetaElement>(`meta[name=${name}]`)?.content;
  // A site of an earlier release names its zip.
  const site: Partial<SiteInfo> = JSON.parse(meta(SITE_META) ?? "null") ?? { url: meta("adoc-explorer-library") };
  const url = webAddress(site.url);
  return url === null ? null : { kind: "zip", ...site, url };
}

/** The collection that the command has put beside the page. It opens at the bare address. */
export const SITE = readSite();
