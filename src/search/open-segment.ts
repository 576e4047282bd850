import { asciidocAnalyzer } from "../analysis/asciidoc.ts";
import type { Language } from "../analysis/languages/language-data.ts";
import { fieldSectionsOf, type RegionFinder, regionsOf } from "../index/regions.ts";
import type { DocumentRecord, Postings, Segment } from "../index/segment.ts";
import type { DocumentLinks } from "../text/links.ts";
import { unique } from "../util/lists.ts";
import type { Budget } from "./budget.ts";
import { buildColumn, type FacetColumn, mentionColumn, type ValueAdder, valuesOf, withAncestors } from "./columns.ts";
import { titleWords } from "./ranking/title-words.ts";
import type { BoundsTable, RemoteSegment } from "./remote-segment.ts";
import type { FacetName } from "./request.ts";
import type { TextFinder } from "./terms/exact-text.ts";
import { matchingTerms, type TermMatcher } from "./terms/term-matcher.ts";

const CHANGE_LIST = /\b(?:rel(?:ease)?[ _-]?notes|change[ _-]?log|what.?s[ _-]new)\b/i;

const METADATA_FACETS = {
  folder: ({ path }, add) => addAll(foldersOf(path), add),
  date: ({ date }, add) => addAll(withAncestors(date?.slice(0, 7).replace("-", "/") ?? ""), add),
  author: ({ authors }, add) => addAll(authors, add),
  keyword: ({ keywords }, add) => addAll(keywords, add),
  lang: ({ languages }, add) => addAll(languages, add),
  contents: (_, add, { contents = [] }) => addAll(contents.flatMap(withAncestors), add),
  version: (_, add, { version }) => addAll(version?.name ? [version.name] : [], add),
  problem: (_, add, { problems = [] }) => addAll(problems, add),
} satisfies Record<string, (record: DocumentRecord, add: ValueAdder, links: DocumentLinks) => void>;

export type MetadataFacet = keyof typeof METADATA_FACETS;

export interface ProjectColumns {
  /** By name as mentioned, and by tree path. */
  readonly names: FacetColumn;
  readonly tree: FacetColumn;
}

/** The saved searches last asked about, as a column of their names. */
interface SavedSearchColumn {
  readonly key: string;
  readonly column: FacetColumn;
  readonly tooSlow: readonly string[];
}

/** A segment being searched, with what is derived from it on first use. */
export class OpenSegment {
  readonly id: string;
  readonly emptyColumn: FacetColumn;
  readonly documents: readonly DocumentRecord[];
  /** By the key of a saved search: its documents. */
  readonly savedHits = new Map<string, readonly number[]>();
  /** By the key of a saved search that passed its time limit here: how long it rests, and until when. */
  readonly timeouts = new Map<string, { readonly backoff: number; readonly retryAt: number }>();
  /** Those of its documents, besides English. */
  readonly languages: readonly Language[];
  links: readonly DocumentLinks[];
  /** By document: its file as written. They are loaded for the first search of exact text. */
  texts: readonly string[] | null = null;
  savedColumn: SavedSearchColumn | null = null;
  private readonly wordsOfTitles: string[][] = [];
  private readonly changeLists: boolean[] = [];
  private readonly occurrenceCounts = new WeakMap<TextFinder, readonly number[]>();
  private readonly postingsByKey: Map<string, Postings>;
  private readonly metadataColumns = new Map<MetadataFacet, FacetColumn>();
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

  /** Their numbers in `postings(key)`. */
  matchingTerms(key: string, matcher: TermMatcher, budget: Budget): number[] {
    if (budget.lacks(this.remoteFor(key)?.missingTerms(matcher, budget))) return [];
    return matchingTerms(this.postings(key), matcher, budget);
  }

  /** Finds a document's regions, or their runs. Null while a remote index lacks them. */
  bounds(key: string, table: BoundsTable, document: number, budget: Budget): RegionFinder | null {
    if (budget.lacks(this.remoteFor(key)?.missingBounds(table, document))) return null;
    return (table === "fieldSections" ? fieldSectionsOf : regionsOf)(this.postings(key), document);
  }

  private remoteFor(key: string): RemoteSegment | undefined {
    return key === asciidocAnalyzer.key ? this.remote : undefined;
  }

  setPostings(key: string, postings: Postings | null): void {
    if (postings) this.postingsByKey.set(key, postings);
    else this.postingsByKey.delete(key);
  }

  /** Whether it is release notes or a changelog, which name everything and explain little. */
  listsChanges(document: number): boolean {
    this.changeLists[document] ??= isChangeList(this.documents[document]);
    return this.changeLists[document];
  }

  titleWords(document: number): readonly string[] {
    this.wordsOfTitles[document] ??= titleWords(this.documents[document].title);
    return this.wordsOfTitles[document];
  }

  /** By document. */
  occurrences(find: TextFinder, budget: Budget): readonly number[] {
    if (!this.texts) throw new Error("The documents' texts are not loaded.");
    const counts = this.occurrenceCounts.get(find) ?? this.texts.map((text) => find(text, budget).length);
    this.occurrenceCounts.set(find, counts);
    return counts;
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
    return facet === "project"
      ? this.projects(projectsKey).tree
      : facet === "set"
        ? savedSearches
        : this.metadata(facet);
  }

  private metadata(facet: MetadataFacet): FacetColumn {
    let column = this.metadataColumns.get(facet);
    if (!column) {
      const { documents } = this;
      column = buildColumn(documents.length, (document, add) =>
        METADATA_FACETS[facet](documents[document], add, this.links[document]),
      );
      this.metadataColumns.set(facet, column);
    }
    return column;
  }

  projects(key: string): ProjectColumns {
    const postings = this.postings(key);
    let columns = this.projectColumns.get(postings);
    if (!columns) {
      const names = mentionColumn(postings, this.documents.length);
      const tree = buildColumn(this.documents.length, (document, add) => {
        for (const [name, count] of valuesOf(names, document))
          for (const path of withAncestors(name.replaceAll(" ", "/"))) add(path, count);
      });
      columns = { names, tree };
      this.projectColumns.set(postings, columns);
    }
    return columns;
  }
}

/** The name of the dropped folder does not count, since all of its documents share it. */
export function isChangeList({ path, title }: Pick<DocumentRecord, "path" | "title">): boolean {
  return CHANGE_LIST.test(`${path.slice(path.indexOf("/") + 1)} ${title}`);
}

let lastFolders: readonly string[] = [];

/** Neighbouring documents mostly share their folder, and the same strings are quicker to look up than equal ones. */
function foldersOf(path: string): readonly string[] {
  const folder = path.slice(0, Math.max(0, path.lastIndexOf("/")));
  if (folder !== lastFolders.at(-1)) lastFolders = withAncestors(folder);
  return lastFolders;
}

function addAll(values: readonly string[], add: ValueAdder): void {
  for (const value of values) add(value);
}
