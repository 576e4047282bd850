import type { ProjectSettings } from "../../analysis/analyzer.ts";
import { isEnglishStopWord, stopWordsOf } from "../../analysis/languages/stop-words.ts";
import { addCount, sum } from "../../util/lists.ts";
import type { FullAnswer, Occurrence, RankedRow, RowPage, TermRow } from "../answer.ts";
import { BEST_ROWS, MAX_COMPLETIONS, PAGE_SIZE, type SearchAnswer, type WatchResult } from "../answer.ts";
import type { PreparedRequest } from "../collect.ts";
import { addRow } from "../collectors/collector.ts";
import { mergeTermTables, plusTermRow, toTermList } from "../collectors/term-counts.ts";
import { planFor } from "../plan/plan-cache.ts";
import { likelyFoundations } from "../projects/likely-foundations.ts";
import { everything, type SavedSearch, type SearchRequest, TEXT_DEFAULTS, type TermsRequest } from "../request.ts";
import type { Highlight } from "../snippets/highlights.ts";
import type { LocatedMatches } from "../snippets/markable-document.ts";
import { occurrencesIn, pageOfLines } from "../snippets/match-lines.ts";
import { bestSectionOf, showRow } from "../snippets/show-row.ts";
import { textFinder } from "../terms/exact-text.ts";
import { loadRegexEngine } from "../terms/regex.ts";
import type { Highlighter } from "./highlighter.ts";
import { libraryProjectNames, librarySummary, wholeLibrary } from "./overviews.ts";
import type { Placement } from "./placement.ts";
import { findsWhenSmart, isInLongerWords, literalOf, respelling } from "./query-hints.ts";
import { SearchExecution } from "./search-execution.ts";
import type { TypingAids } from "./typing-aids.ts";

const ALL = Number.POSITIVE_INFINITY;

/**
 * Has a method for every question that can be put to the library. The page calls them by name, with their types, so a
 * new one needs no other declaration.
 *
 * Each call sees one snapshot of the library, but two calls may see different ones. Arguments and results are plain
 * data. A mistake in the query does not reject: it is reported in the answer's `problems`. A call rejects with an
 * `AbortError` when its signal aborts, and with an `Error` whose message is meant for the user when it passes a limit.
 */
export class Searcher {
  constructor(
    private readonly placement: Placement,
    private readonly highlighter: Highlighter,
    private readonly aids: TypingAids,
    private readonly signal?: AbortSignal,
  ) {}

  /** Returns the figures, the first page of rows and the hints for a request. */
  search(request: SearchRequest): Promise<SearchAnswer> {
    return this.ask(request, async (execution, prepared) => {
      const summary = await execution.summarise(prepared, PAGE_SIZE);
      const milliseconds = performance.now() - execution.started;
      const literal = literalOf(prepared);
      let isMoreInSource = false;
      const look = (text: string, { clauses }: LocatedMatches) => {
        const matches = sum(clauses.flatMap(({ fieldSections }) => fieldSections.map(({ spans }) => spans.length / 2)));
        isMoreInSource ||= literal !== null && textFinder(literal, TEXT_DEFAULTS)(text).length > matches;
      };
      // The names are counted while the rows' texts are being read.
      const [rows, { spellings }] = await Promise.all([
        this.showRows(execution, prepared, summary.rows, look),
        libraryProjectNames(execution, request),
      ]);
      const needsHelp = summary.total === 0 && !summary.smartParse && !request.text;
      const hasMoreInSource =
        isMoreInSource ||
        // This hint is not worth fetching a remote index's whole dictionary.
        (!this.placement.ports.remote && (await isInLongerWords(execution, prepared, summary.total)));
      const moreInSource = hasMoreInSource ? literal : null;
      // The answer stands even if there is no time left for these.
      const didYouMean = needsHelp ? await respelling(execution, prepared).catch(() => null) : null;
      const isFoundBySmartMode = needsHelp && (await findsWhenSmart(execution, request).catch(() => false));
      return { ...summary, rows, didYouMean, isFoundBySmartMode, moreInSource, spellings, milliseconds };
    });
  }

  /** Returns one page of `PAGE_SIZE` rows. Page 0 is the one that `search` returns. */
  page(request: SearchRequest, page: number): Promise<RowPage> {
    return this.rows(request, page * PAGE_SIZE, PAGE_SIZE);
  }

  /** Returns up to `count` rows of the list, starting at the index `first`. */
  rows(request: SearchRequest, first: number, count: number): Promise<RowPage> {
    return this.ask(request, async (execution, prepared) => {
      // Past the first page the length of the list is wanted too, which is known only once all of the best rows are.
      const { rows, rowCount } = await execution.rows(
        prepared,
        first === 0 ? count : Math.max(first + count, BEST_ROWS),
      );
      return { rows: await this.showRows(execution, prepared, rows.slice(first, first + count)), rowCount };
    });
  }

  /** Returns one row for each of `paths` that is a hit, in the request's sort order. */
  show(request: SearchRequest, paths: readonly string[]) {
    return this.ask(request, async (execution, prepared) =>
      this.showRows(execution, prepared, await execution.hitRows(prepared, ALL, execution.select(paths))),
    );
  }

  /** Returns every hit, without reading any source text. */
  allHits(request: SearchRequest) {
    return this.ask(request, (execution, prepared) => execution.hits(prepared, ALL));
  }

  /** Returns every hit with all of its matches, for an export. It reads the source of each hit. */
  fullAnswer(request: SearchRequest): Promise<FullAnswer> {
    return this.ask(request, async (execution, prepared) => {
      const summary = await execution.summarise(prepared, BEST_ROWS);
      const rows = await this.showRows(execution, prepared, summary.rows);
      const hits = await this.highlighter.map(
        execution,
        withoutMentions(prepared),
        await execution.hits(prepared, ALL),
        (hit, marked) => ({ ...hit, section: bestSectionOf(marked), matches: marked.document.matches(marked.marks) }),
        (hit) => ({ ...hit, section: null, matches: [] }),
      );
      return { ...summary, rows, hits };
    });
  }

  /** Returns every match in every hit, with its line. */
  occurrences(request: SearchRequest): Promise<Occurrence[]> {
    return this.ask(request, async (execution, prepared) => {
      const hits = await execution.hits(prepared, ALL);
      return (await this.highlighter.map(execution, withoutMentions(prepared), hits, occurrencesIn)).flat();
    });
  }

  /**
   * Returns, for each path, where the query matches and where the chosen projects are mentioned. A document that is
   * not a hit is marked by the words that it has, and a path that is not in the library gets an empty list.
   */
  highlights(request: SearchRequest, paths: readonly string[]): Promise<Highlight[][]> {
    return this.ask(request, async (execution, prepared) => {
      const known = paths.filter((path) => execution.snapshot.addresses().has(path));
      const partial = await partialMatches(execution, prepared, known);
      const byPath = new Map<string, Highlight[]>();
      for (const isPartial of [false, true]) {
        const items = known.filter((path) => partial.has(path) === isPartial).map((path) => ({ path }));
        if (items.length === 0) continue;
        await this.highlighter.map(
          execution,
          isPartial ? { ...prepared, isPartial } : prepared,
          items,
          ({ path }, { document, marks }) => byPath.set(path, document.highlights(marks)),
          () => byPath,
        );
      }
      return paths.map((path) => byPath.get(path) ?? []);
    });
  }

  /** Returns one page of a document's lines that have matches. It rejects if the path is not in the library. */
  lines(request: SearchRequest, path: string, page: number) {
    return this.ask(request, async (execution, prepared) => {
      const asked = await forDocument(execution, prepared, path);
      const [lines] = await this.highlighter.map(execution, asked, [{ path }], (_, marked) =>
        pageOfLines(marked, page),
      );
      return lines;
    });
  }

  /** Explains a document's score, whether or not it is a hit. Returns null if the path is not in the library. */
  explain(request: SearchRequest, path: string) {
    return this.ask(request, async (execution, prepared) => {
      const asked = await forDocument(execution, prepared, path);
      const [explanation] = await execution.onSlices((host, job) => host.explain(job, asked), execution.select([path]));
      return explanation ?? null;
    });
  }

  /** Returns the terms of the request's analyzer, counted over its hits. */
  terms(request: SearchRequest, terms: TermsRequest) {
    return this.ask(terms.path === null ? request : everything(request), async (execution, prepared) => {
      if (terms.filter.kind === "regex") await loadRegexEngine();
      const subset = terms.path === null ? undefined : execution.select([terms.path]);
      const tables = await execution.onSlices((host, job) => host.terms(job, prepared, terms), subset);
      const foreign = terms.withoutStopWords ? await stopWordsOf(execution.snapshot.languages()) : [];
      const isStopWord = (term: string) => isEnglishStopWord(term) || foreign.some((words) => words.has(term));
      const rows = [...mergeTermTables(tables).values()].filter(
        ({ term }) => !(terms.withoutStopWords && isStopWord(term)),
      );
      return toTermList(rows, terms.order, terms.limit);
    });
  }

  /** Returns the texts that the query matched, in lower case, most frequent first. */
  matchedTexts(request: SearchRequest, limit: number) {
    return this.ask(request, async (execution, prepared) => {
      const table = new Map<string, TermRow>();
      await this.highlighter.map(
        execution,
        withoutMentions(prepared),
        await execution.hits(prepared, ALL),
        (_, { document, marks }) => {
          const counts = new Map<string, number>();
          for (const text of document.matchedTexts(marks)) addCount(counts, text);
          for (const [term, total] of counts) addRow(table, term, { term, total, documents: 1 }, plusTermRow);
        },
        () => {},
      );
      return toTermList([...table.values()], "total", limit);
    });
  }

  /** Returns the letters that would finish the last word of the query, or "". */
  suggest(request: SearchRequest) {
    return this.ask(wholeLibrary(request), (execution) => this.aids.suggest(execution, request));
  }

  /** Returns the figures of the whole library, under the request's project settings. */
  overview(request: SearchRequest) {
    return this.execute(async (execution) => {
      const { total, timeline, projects } = await librarySummary(execution, request);
      const { excluded } = await libraryProjectNames(execution, request);
      return { total, timeline, projects, excluded };
    });
  }

  /** Returns the words that most often start capitalised names, judging by a sample of the documents. */
  likelyFoundations() {
    return this.placement.read(
      async (snapshot) =>
        this.placement.ports.remote?.likelyFoundations ??
        likelyFoundations(await this.highlighter.sampleTexts(snapshot)),
    );
  }

  /** Returns unquoted values that complete `field:prefix`, from the whole library, most common first. */
  async completeValue(request: SearchRequest, field: string, prefix: string) {
    const values = await this.ask(wholeLibrary(request), (execution) =>
      this.aids.complete(execution, request, field, prefix),
    );
    if (values || prefix === "") return values ?? [];
    const filter = { kind: "prefix", text: prefix } as const;
    const terms = { field, filter, path: null, order: "documents", limit: MAX_COMPLETIONS } as const;
    return (await this.terms(everything(request), terms)).rows.map(({ term }) => term);
  }

  /** Returns the saved searches that match live documents of these segments. Other segments are not searched. */
  watch(
    segmentIds: readonly string[],
    searches: readonly SavedSearch[],
    projects: ProjectSettings,
  ): Promise<WatchResult[]> {
    return this.execute(async (execution) => {
      const segments = execution.snapshot.segments.filter(({ id }) => segmentIds.includes(id));
      await execution.load(searches, projects, segments);
      const slices = await execution.onSlices((host, job) => host.watch(job, searches, projects), segments);
      return searches
        .map(({ name }) => ({
          name,
          paths: slices.flatMap(({ paths }) => paths.get(name) ?? []).sort(),
          isComplete: slices.every(({ tooSlow }) => !tooSlow.includes(name)),
        }))
        .filter(({ paths, isComplete }) => paths.length > 0 || !isComplete);
    });
  }

  private execute<Result>(work: (execution: SearchExecution) => Promise<Result>): Promise<Result> {
    const { placement, signal, highlighter } = this;
    return placement.read(async (snapshot) => work(new SearchExecution(snapshot, placement, signal, highlighter)));
  }

  private ask<Result>(
    request: SearchRequest,
    answer: (execution: SearchExecution, prepared: PreparedRequest) => Promise<Result>,
  ): Promise<Result> {
    return this.execute(async (execution) => answer(execution, await execution.prepare(request)));
  }

  private showRows(
    execution: SearchExecution,
    request: PreparedRequest,
    rows: readonly RankedRow[],
    look?: (text: string, located: LocatedMatches) => void,
  ) {
    const isText = planFor(request).plan.kind === "source";
    const items = rows.map((row) => ({ row, path: row.hit.path, section: row.section }));
    return this.highlighter.map(
      execution,
      { ...request, isPartial: request.plain !== undefined },
      items,
      ({ row }, marked, located) => {
        look?.(marked.document.input.text, located);
        return showRow(row, marked, isText);
      },
    );
  }
}

/** Drops the filters, so that the mentions of a chosen project are not marked and reported as matches of the query. */
function withoutMentions(request: PreparedRequest): PreparedRequest {
  return { ...request, choices: {} };
}

/** Returns those of the paths that lack a word which a plain query requires. */
async function partialMatches(execution: SearchExecution, request: PreparedRequest, paths: readonly string[]) {
  const partial = new Set((request.plain?.required.length ?? 0) < 2 ? [] : paths);
  if (partial.size === 0) return partial;
  const hits = await execution.hits({ ...request, choices: {}, excluded: {} }, paths.length, execution.select(paths));
  for (const { path } of hits) partial.delete(path);
  return partial;
}

/** Returns the request to use for one document. A partial match is marked and explained by the words that it has. */
async function forDocument(
  execution: SearchExecution,
  request: PreparedRequest,
  path: string,
): Promise<PreparedRequest> {
  return (await partialMatches(execution, request, [path])).has(path) ? { ...request, isPartial: true } : request;
}
