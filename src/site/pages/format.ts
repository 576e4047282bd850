// The search box's index of a site's HTML pages has the chunks described here. It ships with the code that reads it, so
// the format needs no version.

import type { SectionText } from "../../html/page-text.ts";
import type { PackedAppearances } from "../../text/sections.ts";
import type { PublishedSegment } from "../format.ts";
import type { ByLanguage } from "./labels.ts";

/** The box's folder at the top of the site. GitHub Pages would leave out a name that starts with an underscore. */
export const BOX_FOLDER = "adoc-search";

/** The script and the manifest are the only files in that folder that keep their names when their content changes. */
export const BOX_SCRIPT = "search.js";
export const BOX_MANIFEST = "index.json";
export const BOX_CHUNKS = "pieces";

export interface BoxManifest {
  /** The address of the module that searches, relative to the box's folder. */
  readonly code: string;
  /** The name of the chunk with the `PagesRoot`. */
  readonly root: string;
}

export interface SiteComponent {
  readonly name: string;
  readonly title: string;
  /** The latest version is first. */
  readonly versions: readonly { readonly name: string; readonly title: string }[];
}

export interface ComponentVersion {
  readonly component: string;
  readonly version: string;
}

/**
 * The root chunk. Paths would be a third of it, and ranking reads only those of release notes. So the others are empty
 * in the catalog, and the engine knows a page by its number. Pages are numbered in the order of their paths.
 */
export interface PagesRoot extends PublishedSegment {
  readonly components: readonly SiteComponent[];
  /** The folder that holds all pages of each version. Like the other folders here, it ends in a slash or is empty. */
  readonly versionFolders: readonly (ComponentVersion & { readonly folder: string })[];
  /** The site's largest folders, each with the number of its first page and the number after its last. */
  readonly folders: readonly (readonly [folder: string, first: number, end: number])[];
  /** The primary language of each page's `lang`, which is empty for a page without one. */
  readonly pageLanguages: readonly string[];
  /** The factors that the site puts on the scores of some pages, by page number. */
  readonly boosts: Readonly<Record<number, number>>;
  /** The title of the page that has nearly all of the site's sections, if there is such a page. */
  readonly bookTitle?: string;
  /** The chunks with the `Labels` of each language. */
  readonly labels: ByLanguage<string>;
  /** The chunk with the site's groups of synonyms, if it has any. */
  readonly synonyms?: string;
  /** The names of the text chunks start with this. A list of their own hashes would be a large part of the root. */
  readonly textHash: string;
  /** The chunk with each page's distinct sequences of symbols, such as `??=`. The postings hold only words. */
  readonly symbols: string;
}

/** The data of a page's first text chunk. */
export interface PageEntry {
  /** The path as it is searched, without `index` and `.html`. */
  readonly path: string;
  readonly appearances: PackedAppearances;
  /** A short page has all of its text here. */
  readonly sections?: readonly SectionText[];
  /** A long page has its text in further chunks. This lists the number of the first section in each. */
  readonly firsts?: readonly number[];
}

export function textChunkName(textHash: string, document: number, part?: number): string {
  return `${textHash}-${document}${part === undefined ? "" : `-${part}`}`;
}

/** Returns a value of the facet `version`. It names the component, since two may have versions of the same name. */
export const versionId = (component: string, version: string) => `${version}@${component}`;
