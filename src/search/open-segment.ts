import { asciidocAnalyzer } from "../analysis/asciidoc.ts";
import type { Language } from "../analysis/languages/language-data.ts";
import { RegionFinder } from "../index/regions.ts";
import type { DocumentRecord, Postings, Segment } from "../index/segment.ts";
import type { DocumentLinks } from "../text/links.ts";
import { unique } from "../util/lists.ts";
import { cached } from "../util/memoize.ts";
import type { Budget } from "./budget.ts";
import { buildColumn, type FacetColumn, mentionColumn, valuesOf, withAncestors } from "./columns.ts";
import { titleWords } from "./ranking/title-words.ts";
import type { BoundsTable, RemoteSegment } from "./remote-segment.ts";
import type { FacetName } from "./request.ts";
import type { TextFinder } from "./terms/exact-text.ts";
import { matchingTerms, type TermMatcher } from "./terms/term-matcher.ts";

const CHANGE_LIST = /\b(?:rel(?:ease)?[ _-]?notes|change[ _-]?log|what.?s[ _-]new)\b/i;

const METADATA_FACETS = {
  folder: ({ path }) => foldersOf(path),
  date: ({ date }) => withAncestors(date?.slice(0, 7).replace("-", "/") ?? ""),
  author: ({ authors }) => authors,
  keyword: ({ keywords }) => keywords,
  lang: ({ languages }) => languages,
  contents: (_, { contents = [] }) => contents.flatMap(withAncestors),
  version: (_, { version }) => (version?.name ? [version.name] : []),
  problem: (_, { problems = [] }) => problems,
} satisfies Record<string, (record: DocumentRecord, links: DocumentLinks) => readonly string[]>;

export interface ProjectColumns {
  /** The mentions of projects, by whole name and by path in the project tree. */
  readonly names: FacetColumn;
  readonly tree: FacetColumn;
}

/** The `set` facet's column for the saved searches that were last asked about. `key` identifies those searches. */
interface SavedSearchColumn {
  readonly key: string;
  readonly column: FacetColumn;
  readonly tooSlow: readonly string[];
}

/** A loaded segment, with the facet columns and other caches that searches derive from it on first use. */
export class OpenSegment {
  readonly id: string;
  readonly emptyColumn: FacetColumn;
  readonly documents: readonly DocumentRecord[];
  /** The documents that each saved search matches, by the key of the search. */
  readonly savedHits = new Map<string, readonly number[]>();
  /** Says, for each saved search that timed out on this segment, how long it is suspended and when it may run again. */
  readonly timeouts = new Map<string, { readonly backoff: number; readonly retryAt: number }>();
  /** The languages of the segment's documents, besides English. */
  readonly languages: readonly Language[];
  links: readonly DocumentLinks[];
  /** The source text of each document. The texts are loaded for the first search of exact text. */
  texts: readonly string[] | null = null;
  savedColumn: SavedSearchColumn | null = null;
  private readonly wordsOfTitles: string[][] = [];
  private readonly changeLists: boolean[] = [];
  private readonly occurrenceCounts = new WeakMap<TextFinder, readonly number[]>();
  private readonly postingsByKey: Map<string, Postings>;
  private readonly metadataColumns = new Map<FacetName, FacetColumn>();
  private readonly projectColumns = new WeakMap<Postings, ProjectColumns>();

  constructor(
    { id, documents, postings }: Segment,
    readonly remote?: RemoteSegment,
  ) {
    this.id = id;
    this.documents = documents;
    this.languages = unique(documents.flatMap(({ language }) => language ?? []));
    this.links = documents.map(() => ({}));
    this.emptyColumn = buildColumn(documents.length, () => {});
    this.postingsByKey = new Map(Object.entries(postings));
  }

  postings(key: string): Postings {
    const postings = this.remoteFor(key)?.postings() ?? this.postingsByKey.get(key);
    if (!postings) throw new Error(`The index "${key}" is not loaded.`);
    return postings;
  }

  /**
   * Returns the numbers of the matching terms in `postings(key)`. There are none while a remote index lacks the chunks.
   */
  matchingTerms(key: string, matcher: TermMatcher, budget: Budget): number[] {
    if (budget.lacks(this.remoteFor(key)?.missingTerms(matcher, budget))) return [];
    return matchingTerms(this.postings(key), matcher, budget);
  }

  /** Returns a finder for a document's regions or field sections, or null while a remote index lacks them. */
  bounds(key: string, table: BoundsTable, document: number, budget: Budget): RegionFinder | null {
    if (budget.lacks(this.remoteFor(key)?.missingBounds(table, document))) return null;
    const postings = this.postings(key);
    const starts = table === "regions" ? postings.regionStarts : postings.fieldSectionStarts;
    return new RegionFinder(starts, postings[table], document);
  }

  private remoteFor(key: string): RemoteSegment | undefined {
    return key === asciidocAnalyzer.key ? this.remote : undefined;
  }

  setPostings(key: string, postings: Postings | null): void {
    if (postings) this.postingsByKey.set(key, postings);
    else this.postingsByKey.delete(key);
  }

  /** Tells whether a document is release notes or a change log, which name everything and explain little. */
  listsChanges(document: number): boolean {
    this.changeLists[document] ??= isChangeList(this.documents[document]);
    return this.changeLists[document];
  }

  titleWords(document: number): readonly string[] {
    this.wordsOfTitles[document] ??= titleWords(this.documents[document].title);
    return this.wordsOfTitles[document];
  }

  /** Returns how often `find` finds its text in each document. The texts must be loaded. */
  occurrences(find: TextFinder, budget: Budget): readonly number[] {
    const { texts } = this;
    if (!texts) throw new Error("The documents' texts are not loaded.");
    return cached(this.occurrenceCounts, find, () => texts.map((text) => find(text, budget).length));
  }

  setLinks(links: readonly DocumentLinks[]): void {
    this.links = links;
    for (const facet of ["problem", "contents", "version"] as const) this.metadataColumns.delete(facet);
    // A saved search may ask for `includes:` or `linksto:`.
    this.savedHits.clear();
    this.savedColumn = null;
  }

  toSegment(): Segment {
    return { id: this.id, documents: this.documents, postings: Object.fromEntries(this.postingsByKey) };
  }

  column(facet: Exclude<FacetName, "field">, projectsKey: string, savedSearches = this.emptyColumn): FacetColumn {
    if (facet === "project") return this.projects(projectsKey).tree;
    if (facet === "set") return savedSearches;
    return cached(this.metadataColumns, facet, () =>
      buildColumn(this.documents.length, (document, add) => {
        for (const value of METADATA_FACETS[facet](this.documents[document], this.links[document])) add(value);
      }),
    );
  }

  projects(key: string): ProjectColumns {
    const postings = this.postings(key);
    return cached(this.projectColumns, postings, () => {
      const names = mentionColumn(postings, this.documents.length);
      const tree = buildColumn(this.documents.length, (document, add) => {
        for (const [name, count] of valuesOf(names, document))
          for (const path of withAncestors(name.replaceAll(" ", "/"))) add(path, count);
      });
      return { names, tree };
    });
  }
}

/**
 * Recognises release notes by path or title. The name of the dropped folder does not count, since all of its documents
 * share it.
 */
export function isChangeList({ path, title }: Pick<DocumentRecord, "path" | "title">): boolean {
  return CHANGE_LIST.test(`${path.slice(path.indexOf("/") + 1)} ${title}`);
}

let lastFolders: readonly string[] = [];

/**
 * Returns a file's folder and its ancestors. The last result is reused, since identical strings are quicker map keys
 * than equal ones.
 */
function foldersOf(path: string): readonly string[] {
  const folder = path.slice(0, Math.max(0, path.lastIndexOf("/")));
  if (folder !== lastFolders.at(-1)) lastFolders = withAncestors(folder);
  return lastFolders;
}
