import type { ProjectSettings } from "../../analysis/analyzer.ts";
import { analyzerChain } from "../../analysis/analyzers.ts";
import type { Awaitable } from "../../util/async.ts";
import { append, unique } from "../../util/lists.ts";
import { BEST_ROWS, type Hit, type ParsedPlainQuery, type RankedRow, type Summary } from "../answer.ts";
import { Budget, MissingChunks, SEARCH_SECONDS } from "../budget.ts";
import type { PreparedRequest } from "../collect.ts";
import { sumCounts } from "../collectors/collector.ts";
import { rowsAndSummary } from "../collectors/summary.ts";
import { type RowOptions, type TopRows, topRows } from "../collectors/top-rows.ts";
import { FieldSelector } from "../plan/field-selector.ts";
import type { PlainQuery } from "../plan/plain-query.ts";
import { fieldNames } from "../plan/plan.ts";
import { planFor } from "../plan/plan-cache.ts";
import { everything, type SavedSearch, type SearchRequest, type SynonymGroups } from "../request.ts";
import { LibraryWords, type WordCounter } from "../smart/library-words.ts";
import { parsePlainQuery } from "../smart/parse-plain.ts";
import { SynonymTable } from "../smart/synonym-table.ts";
import { reduceStatistics, sumLists } from "../statistics.ts";
import { loadRegexEngine } from "../terms/regex.ts";
import { workClock } from "../work-clock.ts";
import type { DocumentAddress, IndexSnapshot, PlacedSegment } from "./index-snapshot.ts";
import type { Placement } from "./placement.ts";
import type { SliceHost, SliceJob } from "./slice-host.ts";

/** The documents that a step looks at: whole segments, or `only` some of their documents. */
export type SegmentSubset = readonly (PlacedSegment & { readonly only?: readonly number[] })[];

type SliceStep<Result> = (host: Awaitable<SliceHost>, job: SliceJob) => Promise<Result>;

const DOCUMENTS_READ_AT_ONCE = 5;
const NO_SYNONYMS: SynonymGroups = [];

let lastTicket = 0;

export interface RankedPage {
  readonly rows: readonly RankedRow[];
  readonly rowCount: number;
}

function ranksSections({ plain, sort }: PreparedRequest): boolean {
  return plain !== undefined && sort === "relevance";
}

/** Returns the request and the options for the result list, which for a plain query includes partial matches. */
function listOf(request: PreparedRequest, limit: number): [PreparedRequest, RowOptions] {
  // A search of exact text lists every version of a page, since the user wants every occurrence.
  const versions = request.text ? undefined : { preferred: request.preferredVersion };
  const options = { order: request.sort, limit, ranksSections: ranksSections(request), versions };
  return [{ ...request, isPartial: options.ranksSections }, options];
}

/**
 * Executes one search call against one snapshot.
 *
 * A call is a sequence of steps, such as counting words, gathering statistics and collecting rows. Each step runs on
 * all slices in parallel, and their results are then merged. The steps share one time limit.
 */
export class SearchExecution {
  /**
   * A budget that can be cancelled but has no time limit. It is for highlighting, whose cost depends on the hits and
   * not on the query.
   */
  readonly unlimited = new Budget(Number.POSITIVE_INFINITY);
  readonly started = performance.now();
  private millisecondsLeft = SEARCH_SECONDS * 1000;
  /** The smart mode's interpretation of the request that was last prepared. */
  smartParse: ParsedPlainQuery | null = null;
  private slowSearches: readonly string[] = [];

  constructor(
    readonly snapshot: IndexSnapshot,
    readonly placement: Placement,
    private readonly signal?: AbortSignal,
    /** Reads documents, which the smart mode needs in order to tell pasted text from syntax. */
    private readonly reader?: { blocks(address: DocumentAddress): Promise<string[]> },
  ) {
    signal?.addEventListener("abort", () => this.unlimited.cancel());
  }

  select(paths: Iterable<string>): SegmentSubset {
    const chosen = new Map<PlacedSegment, number[]>();
    for (const path of new Set(paths)) {
      const address = this.snapshot.addresses().get(path);
      if (address) append(chosen, address.segment, address.document);
    }
    return [...chosen].map(([segment, only]) => ({ ...segment, only: only.sort((a, b) => a - b) }));
  }

  /**
   * Runs a step on each host that has some of `subset`. If a remote index lacked chunks, it fetches them and runs the
   * step again.
   */
  async onSlices<Result>(step: SliceStep<Result>, subset: SegmentSubset = this.snapshot.segments): Promise<Result[]> {
    for (;;) {
      const { millisecondsLeft } = this;
      try {
        return await this.attempt(step, subset);
      } catch (error) {
        if (!(error instanceof MissingChunks && this.placement.ports.remote)) throw error;
        this.millisecondsLeft = millisecondsLeft;
        await this.placement.ports.remote.fetch(error.chunks, this.signal);
      }
    }
  }

  private async attempt<Result>(step: SliceStep<Result>, subset: SegmentSubset): Promise<Result[]> {
    this.signal?.throwIfAborted();
    const ticket = ++lastTicket;
    const hosts = [...new Set(subset.map(({ host }) => host))];
    const cancel = () => Promise.allSettled(hosts.map((host) => host.call((slice) => slice.cancel(ticket))));
    const started = workClock();
    // While the pool works, nothing else in this worker reads the clock, and the wait would pass for a stall.
    const ticking = hosts.some((host) => host !== this.placement.local) ? setInterval(workClock, 250) : null;
    this.signal?.addEventListener("abort", cancel);
    try {
      return await Promise.all(
        hosts.map((host) => {
          const segments = subset
            .filter((each) => each.host === host)
            .map(({ id, deleted, only }) => ({ id, deleted, only }));
          return host.call((slice) => step(slice, { ticket, milliseconds: this.millisecondsLeft, segments }));
        }),
      );
    } finally {
      this.signal?.removeEventListener("abort", cancel);
      if (ticking !== null) clearInterval(ticking);
      this.millisecondsLeft -= workClock() - started;
    }
  }

  /** Loads the postings, source texts and regex engine that these searches need, unless they are loaded already. */
  async load(
    searches: readonly Pick<SavedSearch, "query" | "analyzer" | "text">[],
    projects: ProjectSettings,
    segments = this.snapshot.segments,
  ): Promise<void> {
    const specs = unique(searches.map(({ analyzer }) => analyzer)).flatMap((name) => analyzerChain(name, projects));
    if (searches.some(({ query, text }) => text?.regex || query.includes("/"))) await loadRegexEngine();
    await this.placement.loadPostings(segments, specs);
    if (searches.some(({ query, text }) => text && query !== "")) await this.placement.loadTexts(segments);
  }

  libraryWords(request: SearchRequest): LibraryWords {
    const { analyzer, projects } = request;
    const counter: WordCounter = {
      count: async (queries) => {
        const specs = queries.map((query) => ({ ...query, analyzer, projects }));
        return sumLists(await this.onSlices((host, job) => host.countMatches(job, specs)));
      },
      hasBlock: (plain, limit, test) => this.hasBlock(request, plain, limit, test),
      similar: async (matcher, selection) =>
        sumCounts(await this.onSlices((host, job) => host.countSimilarTerms(job, matcher, selection))),
    };
    return new LibraryWords(counter, this.snapshot.languages(), this.snapshot.wordCounts);
  }

  /**
   * Interprets a plain query, runs the saved searches and gathers the statistics. Every other step needs the result.
   */
  async prepare(typed: SearchRequest): Promise<PreparedRequest> {
    const { analyzer, projects, savedSearches } = typed;
    await this.load([typed, ...savedSearches], projects);
    const smartParse = typed.smart && !typed.text && analyzer === "asciidoc" ? await this.read(typed) : null;
    this.smartParse = smartParse;
    const request = smartParse
      ? { ...typed, query: smartParse.query, text: smartParse.text, plain: smartParse.plain }
      : typed;
    if (smartParse?.text) await this.load([request], projects);
    if (savedSearches.length > 0) {
      // Saved searches have limits of their own, so that a slow one cannot fail every search.
      const { millisecondsLeft } = this;
      this.slowSearches = (
        await this.onSlices((host, job) => host.prepareSavedSearches(job, savedSearches, projects))
      ).flat();
      this.millisecondsLeft = millisecondsLeft;
    }
    return this.withStatistics(request);
  }

  private async withStatistics(request: SearchRequest & { plain?: PlainQuery }): Promise<PreparedRequest> {
    const { query, analyzer, projects, text, plain } = request;
    const statistics = reduceStatistics(
      await this.onSlices((host, job) => host.collectStatistics(job, { query, analyzer, projects, text, plain })),
    );
    return { ...request, statistics, completesLastWord: !statistics.hasLastWord && statistics.hasCompletion };
  }

  /** Returns the figures of the search and the first `limit` rows of its list. */
  async summarise(request: PreparedRequest, limit: number, tracksMatches = true): Promise<Summary & RankedPage> {
    // The number of hits does not tell whether a list of sections goes on, so one more row is ranked.
    const [listed, options] = listOf(request, ranksSections(request) && limit < BEST_ROWS ? limit + 1 : limit);
    const slices = await this.onSlices((host, job) => host.summarise(job, listed, options, tracksMatches));
    const { problems, reachable, lastWord } = planFor(request);
    const { totalScore, top, ...collected } = rowsAndSummary(topRows(options, [])).reduce(slices);
    const { rows, passedOver } = await this.withVersions(top, listed, options);
    return {
      ...collected,
      rows: rows.slice(0, limit),
      rowCount: Math.max(collected.total - passedOver, rows.length),
      smartParse: this.smartParse,
      occurrences: request.text && request.query !== "" ? totalScore : null,
      problems,
      slowSearches: [...new Set(this.slowSearches)],
      reachableFields: fieldNames(reachable),
      completed: request.completesLastWord && lastWord ? lastWord.text : (this.smartParse?.completed ?? null),
    };
  }

  /**
   * Returns the first `limit` rows of the list. After the first `BEST_ROWS`, each hit that has no row yet gets exactly
   * one.
   */
  async rows(request: PreparedRequest, limit: number): Promise<RankedPage> {
    const bestRows = ranksSections(request) ? Math.min(limit, BEST_ROWS) : limit;
    const { rows, rowCount, total } = await this.summarise(request, bestRows);
    if (!ranksSections(request) || rows.length < BEST_ROWS) return { rows, rowCount };
    const options = { ...listOf(request, limit)[1], ranksSections: false, limit: limit + BEST_ROWS };
    const hits = await this.withVersions(await this.topRows(request, options), request, options);
    const listed = new Set(rows.flatMap(({ hit, missing }) => (missing.length === 0 ? hit.path : [])));
    return {
      rows: [...rows, ...hits.rows.filter(({ hit }) => !listed.has(hit.path))].slice(0, limit),
      rowCount: BEST_ROWS + total - hits.passedOver - listed.size,
    };
  }

  /** Returns one row for each hit, including every version of a page. */
  async hitRows(request: PreparedRequest, limit: number, subset?: SegmentSubset): Promise<RankedRow[]> {
    const { rows } = await this.topRows(request, { order: request.sort, limit }, subset);
    return rows.map(({ versionKey: _, ...row }) => ({ ...row, versions: [] }));
  }

  async hits(request: PreparedRequest, limit: number, subset?: SegmentSubset): Promise<Hit[]> {
    return (await this.hitRows(request, limit, subset)).map(({ hit }) => hit);
  }

  private async topRows(request: PreparedRequest, options: RowOptions, subset?: SegmentSubset): Promise<TopRows> {
    return topRows(options, []).reduce(await this.onSlices((host, job) => host.rows(job, request, options), subset));
  }

  /**
   * Adds to each row the other versions of its page. `passedOver` counts the hits that have no row because another
   * version has it.
   */
  private async withVersions(top: TopRows, request: PreparedRequest, options: RowOptions) {
    const others = [...top.versions.values()].flatMap((all) => all.slice(1));
    const passedOver = new Set(others.map(({ path }) => path));
    // A slice does not know the versions that another one holds.
    const isWrong = top.rows.some(({ hit }) => passedOver.has(hit.path));
    const { rows } = isWrong
      ? await this.topRows(request, { ...options, versions: { ...options.versions, passedOver } })
      : top;
    return {
      passedOver: others.filter(({ lacks }) => lacks === 0).length,
      rows: rows.map(({ versionKey = "", ...row }): RankedRow => {
        const [, ...otherVersions] = top.versions.get(versionKey) ?? [];
        const matching = otherVersions.filter(({ lacks }) => lacks === row.missing.length);
        return { ...row, versions: matching.map(({ name, path }) => ({ name, path })) };
      }),
    };
  }

  private async read(request: SearchRequest): Promise<ParsedPlainQuery | null> {
    const { query, prefix = false, analyzer, projects } = request;
    const { parsedPlainQueries } = this.snapshot;
    const key = `${prefix} ${query}`;
    const synonyms = SynonymTable.of((await this.placement.ports.synonyms?.()) ?? NO_SYNONYMS);
    const known = parsedPlainQueries.get(key);
    if (known?.synonyms === synonyms) return known.parsed;
    const selection = new FieldSelector(analyzer, projects).of(null);
    const parsed = await parsePlainQuery(query, prefix, this.libraryWords(request), selection, synonyms);
    parsedPlainQueries.delete(key);
    return parsedPlainQueries.obtain(key, () => ({ synonyms, parsed })).parsed;
  }

  private async hasBlock(request: SearchRequest, plain: PlainQuery, limit: number, test: (text: string) => boolean) {
    const hits = await this.hits(await this.withStatistics({ ...everything(request), plain }), limit);
    const addresses = hits.flatMap(({ path }) => this.snapshot.addresses().get(path) ?? []);
    while (addresses.length > 0) {
      this.signal?.throwIfAborted();
      const reads = addresses.splice(0, DOCUMENTS_READ_AT_ONCE).map((address) => this.reader?.blocks(address));
      if ((await Promise.all(reads)).some((blocks) => blocks?.some(test))) return true;
    }
    return false;
  }
}
