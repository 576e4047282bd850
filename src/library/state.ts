import { DEFAULT_PROJECT_SETTINGS } from "../analysis/project-settings.ts";
import type { SynonymGroups } from "../search/request.ts";
import type { HostedCollection } from "../site/site-info.ts";
import type { ProjectFile } from "./project-files.ts";
import type { FolderInfo, LoadReport, Progress, Question } from "./status.ts";
import type { Settings } from "./storage/records.ts";

/**
 * Says what the library on show can do. The page asks this, and not what kind of library it is. `hosted` is null for
 * the user's own library.
 */
export function capabilitiesOf(hosted: HostedCollection | null) {
  const hasSources = hosted?.kind !== "built";
  return {
    /** The user can add, refresh and remove folders. */
    changeFolders: hosted === null,
    setAttributes: hasSources,
    listProblems: hasSources,
    /** Edits on disk appear as soon as they are saved. */
    followEdits: hosted?.kind === "served",
    /** The whole library can be fetched for use offline. */
    keepOffline: !hasSources,
    /** A speculative search is cheap, because it fetches nothing. */
    searchAhead: hasSources,
    /** A link opens the library without a drop. */
    openFromLink: hosted !== null,
  } as const;
}

export type Capabilities = ReturnType<typeof capabilitiesOf>;

export interface LibraryState extends Settings {
  /** The revision changes whenever the answer to a search could. */
  readonly revision: number;
  /** "ready" means that every document is searchable and, where that is possible, stored. */
  readonly phase: "opening" | "loading" | "ready";
  readonly can: Capabilities;
  /** The number of documents that can be searched now. */
  readonly documents: number;
  readonly folders: readonly FolderInfo[];
  readonly progress: Progress | null;
  /** "memory" when IndexedDB is unavailable; "hosted" for a zip, a built site or a served folder. */
  readonly storage: "stored" | "memory" | "hosted";
  /** False when IndexedDB is unavailable, whichever library is shown. Settings then last until the tab closes. */
  readonly storesSettings: boolean;
  /** The address that was last opened as a hosted collection, even if that failed. Null for the visitor's own library. */
  readonly hostedUrl: string | null;
  /** What a built site is fetching or indexing for a search, or for use offline. The library stays "ready". */
  readonly fetching: Progress | null;
  /** Whether the browser has every chunk of the built site that is shown. */
  readonly isKeptOffline: boolean;
  readonly storageBytes: number | null;
  /** Whether the browser has promised not to delete the stored library by itself. Null until the page has asked. */
  readonly isPersistent: boolean | null;
  /** Whether the user has saved a search or a setting in this tab. Unlike documents, those cannot be dropped again. */
  readonly hasSaved: boolean;
  /** The names of the saved searches that come from the site or from a project file, and so cannot be deleted. */
  readonly siteSearches: readonly string[];
  /** The synonyms of all project files. The array keeps its identity until one of those files changes. */
  readonly synonyms: SynonymGroups;
  readonly projectFiles: readonly ProjectFile[];
  readonly report: LoadReport | null;
  readonly question: Question | null;
  /** A fault outside a load, for the user: a rebuilt index, a restarted worker, a zip that could not be fetched. */
  readonly message: { readonly id: number; readonly text: string } | null;
}

export const INITIAL_STATE: LibraryState = {
  revision: 0,
  phase: "opening",
  can: capabilitiesOf(null),
  documents: 0,
  folders: [],
  progress: null,
  storage: "stored",
  storesSettings: true,
  hostedUrl: null,
  fetching: null,
  isKeptOffline: false,
  storageBytes: null,
  isPersistent: null,
  hasSaved: false,
  savedSearches: [],
  siteSearches: [],
  projectSettings: DEFAULT_PROJECT_SETTINGS,
  attributes: {},
  synonyms: [],
  projectFiles: [],
  report: null,
  question: null,
  message: null,
};
