// What the index of a site's HTML pages holds. It ships with the code that reads it, so it needs no version.

import type { SectionText } from "../../html/page-text.ts";
import type { PackedAppearances } from "../../text/sections.ts";
import type { PublishedSegment } from "../format.ts";

/** At the top of the site. GitHub Pages would leave out a name that starts with an underscore. */
export const BOX_FOLDER = "adoc-search";

/** In that folder. Only these two keep their names when their content changes. */
export const BOX_SCRIPT = "search.js";
export const BOX_MANIFEST = "index.json";
export const BOX_CHUNKS = "pieces";

export interface BoxManifest {
  /** The address of the module that searches, from the box's folder. */
  readonly code: string;
  /** The name of the chunk with the `PagesRoot`. */
  readonly root: string;
}

export interface SiteComponent {
  readonly name: string;
  readonly title: string;
  /** The latest first. */
  readonly versions: readonly { readonly name: string; readonly title: string }[];
}

/**
 * Paths would be a third of the root, and ranking reads only those of release notes. So the others are empty in the
 * catalog, and the engine knows a page by its number.
 */
export interface PagesRoot extends PublishedSegment {
  readonly components: readonly SiteComponent[];
  /** Starts the names of the chunks of text. A list of their hashes would be a large part of this chunk. */
  readonly textHash: string;
  /** The chunk that has, by document, its distinct runs of signs. The postings hold only words. */
  readonly signs: string;
}

/** The chunk of a page. */
export interface PageEntry {
  /** As it was indexed. */
  readonly path: string;
  readonly appearances: PackedAppearances;
  /** The text of a short page. */
  readonly sections?: readonly SectionText[];
  /** For a long one, which has its text in further chunks: the number of the first section in each. */
  readonly firsts?: readonly number[];
}

export function textChunkName(textHash: string, document: number, part?: number): string {
  return `${textHash}-${document}${part === undefined ? "" : `-${part}`}`;
}

/** A value of the facet `version`. Two components may each have a version of the same name. */
export const versionId = (component: string, version: string) => `${version}@${component}`;
