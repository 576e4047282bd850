import type { Awaitable } from "../../util/async.ts";
import type { Hit, Summary } from "../answer.ts";
import { Budget, SEARCH_SECONDS } from "../budget.ts";
import type { SurveyedRequest } from "../collect.ts";
import { hitsAndSummary } from "../collectors/summary.ts";
import { topHits } from "../collectors/top-hits.ts";
import { fieldNames } from "../plan/plan.ts";
import { planFor } from "../plan/plan-cache.ts";
import type { SearchRequest } from "../request.ts";
import { reduceSurveys } from "../survey.ts";
import type { SliceHost, SliceJob } from "./slice-host.ts";
import type { PlacedSegment, Snapshot } from "./snapshot.ts";

/** Which documents a step looks at: all of some segments, or some of their documents. */
export type Selection = readonly (PlacedSegment & { readonly only?: readonly number[] })[];

let lastTicket = 0;

/** One question to one snapshot. Each of its steps runs on all slices at the same time, and is then reduced. */
export class SearchRun {
  /** For work in this worker that grows with the hits rather than with the query, and has no time limit. */
  readonly unhurried = new Budget(Number.POSITIVE_INFINITY);
  readonly started = performance.now();
  private millisecondsLeft = SEARCH_SECONDS * 1000;
  private slowSets: readonly string[] = [];

  constructor(
    readonly snapshot: Snapshot,
    private readonly signal?: AbortSignal,
  ) {
    signal?.addEventListener("abort", () => this.unhurried.cancel());
  }

  select(paths: Iterable<string>): Selection {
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
    selection: Selection = this.snapshot.segments,
  ): Promise<Result[]> {
    this.signal?.throwIfAborted();
    const ticket = ++lastTicket;
    const hosts = [...new Set(selection.map(({ host }) => host))];
    const cancel = () => Promise.allSettled(hosts.map((host) => host.call((slice) => slice.cancel(ticket))));
    const started = performance.now();
    this.signal?.addEventListener("abort", cancel);
    try {
      return await Promise.all(
        hosts.map((host) => {
          const segments = selection
            .filter((each) => each.host === host)
            .map(({ id, deleted, only }) => ({ id, deleted, only }));
          return host.call((slice) => step(slice, { ticket, milliseconds: this.millisecondsLeft, segments }));
        }),
      );
    } finally {
      this.signal?.removeEventListener("abort", cancel);
      this.millisecondsLeft -= performance.now() - started;
    }
  }

  async survey(request: SearchRequest): Promise<SurveyedRequest> {
    const { query, analyzer, projects, sets } = request;
    if (sets.length > 0) {
      // Saved searches have limits of their own, so that a slow one cannot fail every search.
      const { millisecondsLeft } = this;
      this.slowSets = (await this.onSlices((host, job) => host.prepareSets(job, sets, projects))).flat();
      this.millisecondsLeft = millisecondsLeft;
    }
    const statistics = reduceSurveys(
      await this.onSlices((host, job) => host.survey(job, { query, analyzer, projects })),
    );
    return { ...request, statistics, completesLastWord: !statistics.hasLastWord && statistics.hasCompletion };
  }

  async summarise(request: SurveyedRequest, limit: number, tracksMatches = true): Promise<Summary & { hits: Hit[] }> {
    const slices = await this.onSlices((host, job) => host.summarise(job, request, limit, tracksMatches));
    const { problems, reachable, lastWord } = planFor(request);
    return {
      ...hitsAndSummary(request.sort, limit).reduce(slices),
      problems,
      slowSets: [...new Set(this.slowSets)],
      reachableFields: fieldNames(reachable),
      completed: request.completesLastWord && lastWord ? lastWord.text : null,
    };
  }

  async hits(request: SurveyedRequest, limit: number, selection?: Selection): Promise<Hit[]> {
    const slices = await this.onSlices((host, job) => host.hits(job, request, limit), selection);
    return topHits(request.sort, limit).reduce(slices);
  }
}
