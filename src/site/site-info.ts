// The command tells the page which collection to open through JSON in a meta tag of `index.html`.

import type { ProjectSettings } from "../analysis/analyzer.ts";
import type { Attributes } from "../asciidoc/document.ts";
import type { SavedSearch, SynonymGroups } from "../search/request.ts";

export const SITE_META = "adoc-explorer-site";

/** A built site's chunks and a served folder's files are under these paths, relative to the page. */
export const CHUNKS_FOLDER = "pieces";
export const SERVED_FOLDER = "folder";

export interface SiteSettings {
  readonly savedSearches?: readonly SavedSearch[];
  readonly projectSettings?: ProjectSettings;
  readonly synonyms?: SynonymGroups;
  /** Only a served folder passes attributes on. A built site is indexed with them, and holds only the values it shows. */
  readonly attributes?: Attributes;
}

/** A collection that is shown in place of the visitor's own library. */
export interface HostedCollection {
  readonly kind: "zip" | "built" | "served";
  /** The address of the zip, of the built site's root chunk, or of the served folder. */
  readonly url: string;
  readonly settings?: SiteSettings;
}

export interface SiteInfo extends HostedCollection {
  readonly title?: string;
  readonly description?: string;
  /** The address of the site that has the documents' published pages. */
  readonly baseUrl?: string;
  /** The address at which the documents' sources can be edited. */
  readonly sourceUrl?: string;
  /** The path of a served folder on the disk. */
  readonly folderPath?: string;
}
