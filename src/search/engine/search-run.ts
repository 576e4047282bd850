import type { Awaitable } from "../../util/async.ts";
import type { Hit, Summary } from "../answer.ts";
import { Budget, SEARCH_SECONDS } from "../budget.ts";
import type { PreparedRequest } from "../collect.ts";
import { hitsAndSummary } from "../collectors/summary.ts";
import { topHits } from "../collectors/top-hits.ts";
import { fieldNames } from "../plan/plan.ts";
import { planFor } from "../plan/plan-cache.ts";
import type { SearchRequest } from "../request.ts";
import { reduceStatistics } from "../statistics.ts";
import { workClock } from "../work-clock.ts";
import type { IndexSnapshot, PlacedSegment } from "./index-snapshot.ts";
import type { SliceHost, SliceJob } from "./slice-host.ts";

/** Which documents a step looks at: all of some segments, or some of their documents. */
export type SegmentSubset = readonly (PlacedSegment & { readonly only?: readonly number[] })[];

let lastTicket = 0;

/** One question to one snapshot. Each of its steps runs on all slices at the same time, and is then reduced. */
export class SearchRun {
  /** Can be cancelled but has no time limit. It is for highlighting, whose time grows with the hits and not the query. */
  readonly unlimited = new Budget(Number.POSITIVE_INFINITY);
  readonly started = performance.now();
  private millisecondsLeft = SEARCH_SECONDS * 1000;
  private slowSearches: readonly string[] = [];

  constructor(
    readonly snapshot: IndexSnapshot,
    private readonly signal?: AbortSignal,
  ) {
    signal?.addEventListener("abort", () => this.unlimited.cancel());
  }

  select(paths: Iterable<string>): SegmentSubset {
    const chosen = new Map<PlacedSegment, number[]>();
    for (const path of new Set(paths)) {
      const address = this.snapshot.find(path);
      if (!address) continue;
      if (!chosen.get(address.segment)?.push(address.document)) chosen.set(address.segment, [address.document]);
    }
    return [...chosen].map(([segment, only]) => ({ ...segment, only: only.sort((a, b) => a - b) }));
  }

  async onSlices<Result>(
    step: (host: Awaitable<SliceHost>, job: SliceJob) => Promise<Result>,
    subset: SegmentSubset = this.snapshot.segments,
  ): Promise<Result[]> {
    this.signal?.throwIfAborted();
    const ticket = ++lastTicket;
    const hosts = [...new Set(subset.map(({ host }) => host))];
    const cancel = () => Promise.allSettled(hosts.map((host) => host.call((slice) => slice.cancel(ticket))));
    const started = workClock();
    // While the pool works, nothing else in this worker reads the clock, and the wait would pass for a stall.
    const ticking = setInterval(workClock, 250);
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
      clearInterval(ticking);
      this.millisecondsLeft -= workClock() - started;
    }
  }

  async prepare(request: SearchRequest): Promise<PreparedRequest> {
    const { query, analyzer, projects, savedSearches } = request;
    if (savedSearches.length > 0) {
      // Saved searches have limits of their own, so that a slow one cannot fail every search.
      const { millisecondsLeft } = this;
      this.slowSearches = (
        await this.onSlices((host, job) => host.prepareSavedSearches(job, savedSearches, projects))
      ).flat();
      this.millisecondsLeft = millisecondsLeft;
    }
    const statistics = reduceStatistics(
      await this.onSlices((host, job) => host.collectStatistics(job, { query, analyzer, projects })),
    );
    return { ...request, statistics, completesLastWord: !statistics.hasLastWord && statistics.hasCompletion };
  }

  async summarise(request: PreparedRequest, limit: number, tracksMatches = true): Promise<Summary & { hits: Hit[] }> {
    const slices = await this.onSlices((host, job) => host.summarise(job, request, limit, tracksMatches));
    const { problems, reachable, lastWord } = planFor(request);
    return {
      ...hitsAndSummary(request.sort, limit).reduce(slices),
      problems,
      slowSearches: [...new Set(this.slowSearches)],
      reachableFields: fieldNames(reachable),
      completed: request.completesLastWord && lastWord ? lastWord.text : null,
    };
  }

  async hits(request: PreparedRequest, limit: number, subset?: SegmentSubset): Promise<Hit[]> {
    const slices = await this.onSlices((host, job) => host.hits(job, request, limit), subset);
    return topHits(request.sort, limit).reduce(slices);
  }
}
