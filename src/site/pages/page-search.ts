// Searches the index of a site's HTML pages for the search box, in the engine's smart mode.

import { analyzerFor } from "../../analysis/analyzers.ts";
import { DEFAULT_PROJECT_SETTINGS } from "../../analysis/project-settings.ts";
import { type Correction, type MarkedText, PAGE_SIZE, type Row, type Snippet } from "../../search/answer.ts";
import { type SearchRequest, type SynonymGroups, TEXT_DEFAULTS } from "../../search/request.ts";
import { cutSnippet } from "../../search/snippets/windows.ts";
import { textFinder } from "../../search/terms/exact-text.ts";
import type { IndexedDocument } from "../../text/document.ts";
import { addressOfSection, sectionNumbered, trailOf } from "../../text/sections.ts";
import type { ChunkSource } from "../chunk-source.ts";
import { emptyPostings } from "../postings-chunks.ts";
import { remoteEngine } from "../remote-engine.ts";
import { SiteSegment } from "../site-segment.ts";
import { type ComponentVersion, type PagesRoot, type SiteComponent, versionId } from "./format.ts";
import { forLanguage, type Labels } from "./labels.ts";
import { openPage } from "./page-texts.ts";
import {
  excludedVersions,
  languagesFor,
  rankingFor,
  type SearchScope,
  type Visitor,
  versionBeingRead,
} from "./visitor.ts";

export interface PageRow {
  /** The section's URL, relative to the top of the site. */
  readonly address: string;
  readonly trail: readonly string[];
  readonly title: MarkedText;
  readonly snippet: Omit<Snippet, "offset" | "line"> | null;
  /** The query's words that the page lacks. */
  readonly missing: readonly string[];
  /** The title of the page's version, if its component has several. */
  readonly version: string | null;
}

export interface PageRows {
  readonly rows: readonly PageRow[];
  readonly hasMore: boolean;
}

export interface PageAnswer extends PageRows {
  readonly corrected: readonly Correction[];
  /** The synonyms that were searched for besides the typed words. */
  readonly synonyms: readonly string[];
  /** Another spelling of the query, which may find more. */
  readonly offered: string | null;
  /** A sentence in English on what is wrong with the query's syntax. */
  readonly problem: string | null;
  /** Returns up to `PAGE_SIZE` rows, starting at the index `first`. */
  more(first: number): Promise<PageRows>;
}

export interface PageSearch {
  readonly components: readonly SiteComponent[];
  /** The version that the visitor is reading, if any. */
  readonly reading: ComponentVersion | undefined;
  /** The labels in the visitor's language. */
  readonly labels: Labels;
  /** Rejects if a chunk cannot be fetched, or when `signal` aborts. The same search can then be tried again. */
  search(text: string, scope?: SearchScope, signal?: AbortSignal): Promise<PageAnswer>;
}

const NUMBER_DIGITS = 7;

/** Opens the index whose root chunk has the name `rootName`, ranked for one visitor on one page. */
export async function openPageSearch(chunks: ChunkSource, rootName: string, visitor: Visitor): Promise<PageSearch> {
  const { data: root, parts: lengths } = await chunks.read<PagesRoot>(rootName);
  const { components, catalog } = root;
  const [labels, synonyms] = await Promise.all([
    chunks.read<Labels>(forLanguage(root.labels, visitor.lang)),
    root.synonyms === undefined ? undefined : chunks.read<SynonymGroups>(root.synonyms),
  ]);
  const reading = versionBeingRead(root, visitor);
  // The engine identifies a document by its path, and breaks ties by it. Padding keeps the numbers in order.
  const paths = catalog.paths.map((path, number) => `${number}`.padStart(NUMBER_DIGITS, "0") + path);
  const languages = languagesFor(root, visitor);
  const segment = new SiteSegment({ ...root, catalog: { ...catalog, paths, languages } }, lengths, chunks);
  for (const [number, ranking] of rankingFor(root, visitor).entries()) Object.assign(segment.links[number], ranking);
  const engine = await remoteEngine(segment, {
    open: (_, number) => openPage(root, chunks, number),
    readHeadings: async () => catalog.paths.map(() => []),
    // The smart mode looks for exact text only when a query is all symbols.
    readTexts: async () => (await chunks.read<string[]>(root.symbols)).data,
    // Project names are not indexed.
    loadPostings: async (_, spec) => emptyPostings(catalog.paths.length, analyzerFor(spec).fields.length),
    synonyms: synonyms && (() => synonyms.data),
  });
  const versionTitles = new Map(
    components.flatMap(({ name, versions }) =>
      versions.length > 1 ? versions.map((version) => [versionId(name, version.name), version.title] as const) : [],
    ),
  );

  async function show(row: Row, symbols: string | null): Promise<PageRow> {
    const { path, address, trail, title, snippet, missing } = row;
    const number = Number(path.slice(0, NUMBER_DIGITS));
    const version = versionTitles.get(catalog.versions[number]?.name ?? "") ?? null;
    const place = symbols === null ? null : await placeOfText(await openPage(root, chunks, number), symbols);
    const shown = { address: address ?? "", trail, title, snippet, missing, version, ...place };
    return { ...shown, trail: shown.trail.slice(isEvident(shown.trail[0]) ? 1 : 0) };
  }

  /** True for a title that would start nearly every trail: that of the site's only component, or of its one book. */
  function isEvident(title: string | undefined): boolean {
    return title === root.bookTitle || (components.length === 1 && title === components[0].title);
  }

  function requestOf(query: string, scope: SearchScope): SearchRequest {
    return {
      query,
      analyzer: "asciidoc",
      sort: "relevance",
      smart: true,
      prefix: true,
      preferredVersion: reading && versionId(reading.component, reading.version),
      choices: scope.component === undefined ? {} : { contents: [scope.component] },
      excluded: { version: excludedVersions(components, scope, reading) },
      savedSearches: [],
      projects: DEFAULT_PROJECT_SETTINGS,
    };
  }

  return {
    components,
    reading,
    labels: labels.data,
    async search(text, scope = {}, signal) {
      const request = requestOf(text, scope);
      const searcher = engine.searcher(signal);
      const { rows, rowCount, smartParse: parsed, didYouMean, problems } = await searcher.search(request);
      const showAll = (all: readonly Row[]) =>
        Promise.all(all.map((row) => show(row, parsed?.text ? parsed.query : null)));
      return {
        rows: await showAll(rows),
        hasMore: rowCount > rows.length,
        corrected: parsed?.corrected ?? [],
        synonyms: parsed?.synonyms.flatMap(({ found }) => found) ?? [],
        offered: parsed?.offered ?? didYouMean,
        problem: problems[0]?.message ?? null,
        async more(first) {
          const next = await searcher.rows(request, first, PAGE_SIZE);
          return { rows: await showAll(next.rows), hasMore: next.rowCount > first + PAGE_SIZE };
        },
      };
    },
  };
}

/** For exact text the engine gives source lines, which a page lacks. The row shows the first section with the text instead. */
async function placeOfText(page: IndexedDocument, wanted: string): Promise<Partial<PageRow> | null> {
  const { text, blocks } = await page.around(null);
  const [appearance] = page.appearances;
  const [match] = textFinder(wanted, TEXT_DEFAULTS)(text);
  const block = match && blocks.find(({ end }) => end >= match.end);
  const section = block && sectionNumbered(appearance, block.section);
  if (!section) return null;
  const mark = { ...match, region: { ...block, role: null, text, map: null }, clause: 0, weight: 1 };
  return {
    address: addressOfSection(appearance, section) ?? "",
    trail: trailOf(appearance, section),
    title: { text: section.title, marks: [] },
    snippet: cutSnippet(mark, [mark]),
  };
}
