import type { HtmlPage } from "../../html/read-page.ts";
import { attempt } from "../../util/attempt.ts";
import type { ComponentVersion } from "./format.ts";

/** A built page with its place on the site. */
export interface SitePage extends Pick<HtmlPage, "title" | "lang" | "sections" | "links" | "canonical"> {
  /** The path of the page's file, relative to the top of the site. */
  readonly path: string;
  /** The page's URL, relative to the top of the site. */
  readonly address: string;
  /** The titles above the page: its component and its nav entries. */
  readonly trail: readonly string[];
  /** `key` is equal for one page in all versions of its component. */
  readonly place?: ComponentVersion & { readonly key: string };
  /** A factor that the site puts on the page's score. */
  readonly boost?: number;
}

/** Returns a path as it is searched. The words "index" and "html" are dropped, since they would find every page. */
export const searchedPath = (path: string) => `/${path}`.replace(/(?:(?<=\/)index)?\.html$/, "");

/**
 * Resolves a link on the page at `from`, and returns a path that is equal for all ways to write one page's address.
 * Returns null for a link with a scheme or a host.
 */
export function targetOf(link: string, from: string): string | null {
  if (/^(?:[a-z][\w+.-]*:|\/\/)/i.test(link)) return null;
  const path = attempt(() => decodeURIComponent(new URL(link, `http://site/${from}`).pathname.slice(1)));
  return path === null ? null : searchedPath(path).replace(/\/$/, "");
}
