// What the command tells the page, in a meta tag of `index.html`.

import type { ProjectSettings } from "../analysis/analyzer.ts";
import type { Attributes } from "../asciidoc/document.ts";
import type { SavedSearch } from "../search/request.ts";

export const SITE_META = "adoc-explorer-site";

/** Beside the page: the folder of a built site's chunks, and the addresses of a served folder. */
export const CHUNKS_FOLDER = "pieces";
export const SERVED_FOLDER = "folder";

export interface SiteSettings {
  readonly savedSearches?: readonly SavedSearch[];
  readonly projectSettings?: ProjectSettings;
  /** Of a served folder. A built site is indexed with them, and holds only the values that are used. */
  readonly attributes?: Attributes;
}

/** A collection that is shown in place of the visitor's own library. */
export interface HostedCollection {
  readonly kind: "zip" | "built" | "served";
  /** Of the zip, of a built site's root chunk, or of a served folder. */
  readonly url: string;
  readonly settings?: SiteSettings;
}

export interface SiteInfo extends HostedCollection {
  readonly title?: string;
  readonly description?: string;
  /** Where the documents' real pages are. */
  readonly baseUrl?: string;
  /** Where their sources can be edited. */
  readonly sourceUrl?: string;
  /** Where a served folder is on the disk. */
  readonly folderPath?: string;
}
