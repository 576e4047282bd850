// How a visitor's place on a site decides which versions are searched, and which pages rank higher.

import { NEARBY_FOLDER_FACTOR } from "../../search/ranking/weights.ts";
import type { DocumentLinks } from "../../text/links.ts";
import type { Catalog } from "../catalog.ts";
import { type ComponentVersion, type PagesRoot, type SiteComponent, versionId } from "./format.ts";
import { primaryLanguage } from "./labels.ts";

export interface Visitor {
  /** The path of the page being read, decoded and relative to the top of the site. */
  readonly path: string;
  /** The `lang` of that page, or an empty string. */
  readonly lang: string;
  /** The version that the page says it belongs to. Without it, the path decides. */
  readonly place?: ComponentVersion;
}

/** The visitor's choice of what to search. An empty object is the default. */
export interface SearchScope {
  readonly component?: string;
  /** A version of that component, or of the site's only one. Null means all versions, and undefined the default. */
  readonly version?: string | null;
}

/** Returns the version that the visitor is reading, if that is in the index. */
export function versionBeingRead(
  { versionFolders }: PagesRoot,
  { path, place }: Visitor,
): ComponentVersion | undefined {
  if (place)
    return versionFolders.find(({ component, version }) => component === place.component && version === place.version);
  return versionFolders
    .filter(({ folder }) => `${path}/`.startsWith(folder))
    .sort((a, b) => b.folder.length - a.folder.length)[0];
}

/** A component is searched in the version being read, or else in its latest. */
export function defaultVersion({ name, versions }: SiteComponent, reading: ComponentVersion | undefined): string {
  return reading?.component === name ? reading.version : versions[0].name;
}

/** Returns the ids of the versions that a scope leaves out. Pages that belong to no component are never among them. */
export function excludedVersions(
  components: readonly SiteComponent[],
  scope: SearchScope,
  reading: ComponentVersion | undefined,
): string[] {
  if (scope.version === null) return [];
  return components.flatMap((component) => {
    const searched = scope.version ?? defaultVersion(component, reading);
    return component.versions.flatMap(({ name }) => (name === searched ? [] : versionId(component.name, name)));
  });
}

/**
 * Returns the catalog's languages without those of pages in other languages than the visitor's. The engine loads the
 * stemmer and the stop words of each language that it sees, and German ones would drop "man" from an English query.
 */
export function languagesFor({ catalog, pageLanguages }: PagesRoot, { lang }: Visitor): Catalog["languages"] {
  const own = primaryLanguage(lang);
  if (own === "" || !pageLanguages.includes(own)) return catalog.languages;
  return catalog.languages.map((language, page) => ([own, ""].includes(pageLanguages[page]) ? language : null));
}

/** Returns, by page number, what the site's boosts and the visitor's folder and language add to a page's ranking. */
export function rankingFor(root: PagesRoot, { path, lang }: Visitor): DocumentLinks[] {
  const around = root.folders.filter(([folder]) => `${path}/`.startsWith(folder));
  const language = primaryLanguage(lang);
  // A page that names no language is not pushed behind the others.
  const isReadable = (each: string) => each === language || each === "";
  const prefersLanguage = language !== "" && !root.pageLanguages.every(isReadable);
  return root.pageLanguages.map((each, page) => {
    const sharedFolders = around.filter(([, first, end]) => first <= page && page < end).length;
    return {
      boost: (root.boosts[page] ?? 1) * NEARBY_FOLDER_FACTOR ** sharedFolders,
      isInReadersLanguage: prefersLanguage && isReadable(each),
    };
  });
}
