// The engine over the index of a site's HTML pages, asked as the search box asks it.

import { analyzerFor } from "../../analysis/analyzers.ts";
import { DEFAULT_PROJECT_SETTINGS } from "../../analysis/project-settings.ts";
import type { Correction, MarkedText, Row, Snippet } from "../../search/answer.ts";
import { PAGE_SIZE } from "../../search/answer.ts";
import { PLAIN_TEXT, type SearchRequest } from "../../search/request.ts";
import { cutSnippet } from "../../search/snippets/windows.ts";
import { textFinder } from "../../search/terms/exact-text.ts";
import type { IndexedDocument } from "../../text/document.ts";
import { addressOfSection, sectionNumbered, trailOf } from "../../text/sections.ts";
import type { ChunkSource } from "../chunk-source.ts";
import { emptyPostings } from "../postings-chunks.ts";
import { remoteEngine } from "../remote-engine.ts";
import { SiteSegment } from "../site-segment.ts";
import { type PagesRoot, type SiteComponent, versionId } from "./format.ts";
import { openPage } from "./page-texts.ts";

export interface PageQuery {
  readonly text: string;
  /** Only this component is searched, and of it only this version. */
  readonly component?: string;
  readonly version?: string;
  /** Where the visitor is. Of a page in several versions, this one has the row. */
  readonly reading?: { readonly component: string; readonly version: string };
}

export interface PageRow {
  /** From the top of the site. */
  readonly address: string;
  readonly trail: readonly string[];
  readonly title: MarkedText;
  readonly snippet: Omit<Snippet, "offset" | "line"> | null;
  readonly missing: readonly string[];
  /** The title of its version, where its component has several. */
  readonly version: string | null;
}

export interface PageRows {
  readonly rows: readonly PageRow[];
  readonly hasMore: boolean;
}

export interface PageAnswer extends PageRows {
  readonly corrected: readonly Correction[];
  /** Another spelling of the query, which may find more. */
  readonly offered: string | null;
  /** What is wrong with the query's syntax. */
  readonly problem: string | null;
  /** The rows from `first` on, one screen of them. */
  more(first: number): Promise<PageRows>;
}

export interface PageSearch {
  readonly components: readonly SiteComponent[];
  search(query: PageQuery, signal?: AbortSignal): Promise<PageAnswer>;
}

const NUMBER_DIGITS = 7;

export async function openPageSearch(chunks: ChunkSource, rootName: string): Promise<PageSearch> {
  const { data: root, parts: lengths } = await chunks.read<PagesRoot>(rootName);
  const { components, catalog } = root;
  // Rows of equal score are in the order of their paths, which the padding keeps.
  const paths = catalog.paths.map((path, number) => `${number}`.padStart(NUMBER_DIGITS, "0") + path);
  const engine = await remoteEngine(new SiteSegment({ ...root, catalog: { ...catalog, paths } }, lengths, chunks), {
    open: (_, number) => openPage(root, chunks, number),
    readHeadings: async () => catalog.paths.map(() => []),
    // The smart mode looks for exact text only when a query is all signs.
    readTexts: async () => (await chunks.read<string[]>(root.signs)).data,
    // Project names are not indexed.
    loadPostings: async (_, spec) => emptyPostings(catalog.paths.length, analyzerFor(spec).fields.length),
  });
  const versionTitles = new Map(
    components.flatMap(({ name, versions }) =>
      versions.length > 1 ? versions.map((version) => [versionId(name, version.name), version.title] as const) : [],
    ),
  );

  async function show({ path, address, trail, title, snippet, missing }: Row, signs: string | null): Promise<PageRow> {
    const number = Number(path.slice(0, NUMBER_DIGITS));
    const version = versionTitles.get(catalog.versions[number]?.name ?? "") ?? null;
    const place = signs === null ? null : await placeOfText(await openPage(root, chunks, number), signs);
    return { address: address ?? "", trail, title, snippet, missing, version, ...place };
  }

  return {
    components,
    async search(query, signal) {
      const request = requestOf(query);
      const searcher = engine.searcher(signal);
      const { rows, rowCount, parsedPlain, didYouMean, problems } = await searcher.search(request);
      const showAll = (all: readonly Row[]) =>
        Promise.all(all.map((row) => show(row, parsedPlain?.text ? parsedPlain.query : null)));
      return {
        rows: await showAll(rows),
        hasMore: rowCount > rows.length,
        corrected: parsedPlain?.corrected ?? [],
        offered: parsedPlain?.offered ?? didYouMean,
        problem: problems[0]?.message ?? null,
        async more(first) {
          const next = await searcher.rows(request, first, PAGE_SIZE);
          return { rows: await showAll(next.rows), hasMore: next.rowCount > first + PAGE_SIZE };
        },
      };
    },
  };
}

function requestOf({ text, component, version, reading }: PageQuery): SearchRequest {
  const ofVersion = component !== undefined && version !== undefined && { version: [versionId(component, version)] };
  return {
    query: text,
    analyzer: "asciidoc",
    sort: "relevance",
    smart: true,
    prefix: true,
    preferredVersion: reading && versionId(reading.component, reading.version),
    choices: ofVersion || (component === undefined ? {} : { contents: [component] }),
    savedSearches: [],
    projects: DEFAULT_PROJECT_SETTINGS,
  };
}

/** For exact text the engine gives lines of a source, which a page does not have. Its row is the first section with it. */
async function placeOfText(page: IndexedDocument, wanted: string): Promise<Partial<PageRow> | null> {
  const { text, blocks } = await page.around(null);
  const [appearance] = page.appearances;
  const [match] = textFinder(wanted, PLAIN_TEXT)(text);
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
