// Holds some of a library's segments, and answers for them. It does no I/O, and all that it takes and gives is
// plain data, so it works alike in the main worker and in a pool worker.

import type { ProjectSettings } from "../../analysis/analyzer.ts";
import type { DocumentLinks } from "../../context/document-links.ts";
import type { Postings, Segment } from "../../index/segment.ts";
import type { Counts, Explanation, Hit } from "../answer.ts";
import { Budget } from "../budget.ts";
import { collect, type PreparedRequest } from "../collect.ts";
import { hitsAndSummary } from "../collectors/summary.ts";
import { type TermTable, termCounts } from "../collectors/term-counts.ts";
import { topHits } from "../collectors/top-hits.ts";
import { valuesOf } from "../columns.ts";
import { CursorFactory } from "../cursors/cursor-factory.ts";
import { explain } from "../explain.ts";
import { OpenSegment } from "../open-segment.ts";
import { FieldSelector } from "../plan/field-selector.ts";
import { planFor } from "../plan/plan-cache.ts";
import type { QuerySpec } from "../plan/planner.ts";
import type { SavedSearch, TermsRequest } from "../request.ts";
import { similarSpellings } from "../respell.ts";
import { findSavedSearchHits } from "../saved-search-hits.ts";
import { forEachMatch, Slice } from "../slice.ts";
import type { DocumentSpans } from "../snippets/markable-document.ts";
import { collectStatistics, type SliceStatistics } from "../statistics.ts";
import type { Lexicon } from "../terms/lexicon.ts";

/** One step of one search, on some of a host's segments. */
export interface SliceJob {
  readonly ticket: number;
  readonly milliseconds: number;
  readonly segments: readonly {
    readonly id: string;
    readonly deleted: ReadonlySet<number>;
    readonly only?: readonly number[];
  }[];
}

export class SliceHost {
  private readonly segments = new Map<string, OpenSegment>();
  private readonly lexicons = new Map<string, Lexicon>();
  private readonly budgets = new Map<number, Budget>();

  add(segment: Segment): void {
    this.segments.set(segment.id, new OpenSegment(segment));
  }

  get(id: string): OpenSegment {
    const segment = this.segments.get(id);
    if (!segment) throw new Error(`The segment ${id} is not loaded.`);
    return segment;
  }

  setLinks(id: string, links: readonly DocumentLinks[]): void {
    this.get(id).setLinks(links);
  }

  remove(id: string): void {
    this.segments.delete(id);
    if (this.segments.size === 0) this.lexicons.clear();
  }

  /** Null drops them. */
  setPostings(id: string, key: string, postings: Postings | null): void {
    this.segments.get(id)?.setPostings(key, postings);
    if (!postings) this.lexicons.delete(key);
  }

  cancel(ticket: number): void {
    this.budgets.get(ticket)?.cancel();
  }

  collectStatistics(job: SliceJob, spec: QuerySpec): Promise<SliceStatistics> {
    return this.run(job, (slice) => collectStatistics(slice, planFor(spec)));
  }

  summarise(job: SliceJob, request: PreparedRequest, limit: number, tracksMatches: boolean) {
    return this.run(job, (slice) => collect(slice, request, hitsAndSummary(request.sort, limit), tracksMatches));
  }

  hits(job: SliceJob, request: PreparedRequest, limit: number): Promise<Hit[]> {
    return this.run(job, (slice) => collect(slice, request, topHits(request.sort, limit)));
  }

  terms(job: SliceJob, request: PreparedRequest, { field, filter }: TermsRequest): Promise<TermTable> {
    const selection = new FieldSelector(request.analyzer, request.projects).of(field);
    return this.run(job, (slice) => collect(slice, request, termCounts(selection, filter, slice.budget), false));
  }

  /** By path: where the query matches, as positions. */
  locate(job: SliceJob, spec: QuerySpec): Promise<Map<string, DocumentSpans>> {
    return this.run(job, async (slice) => {
      const planned = planFor(spec);
      const context = await slice.context(planned);
      const located = new Map<string, DocumentSpans>();
      await slice.budget.each(slice.views, (view) => {
        forEachMatch(view, planned.plan, context, (cursor) => {
          const spans: DocumentSpans = [];
          cursor.report({ spans });
          located.set(view.segment.documents[cursor.document].path, spans);
        });
      });
      return located;
    });
  }

  /** For the first of the job's `only` documents. */
  explain(job: SliceJob, request: PreparedRequest): Promise<Explanation> {
    return this.run(job, async (slice) => {
      const planned = planFor(request);
      const [{ segment, only = [] }] = slice.views;
      return explain(
        planned.plan,
        only[0],
        new CursorFactory(segment, await slice.context(planned, request.statistics)),
      );
    });
  }

  spellings(job: SliceJob, spec: QuerySpec): Promise<Counts[]> {
    return this.run(job, (slice) => similarSpellings(slice, planFor(spec)));
  }

  /** Runs the saved searches ahead of a search, and returns the names of those that took too long. */
  prepareSavedSearches(
    job: SliceJob,
    searches: readonly SavedSearch[],
    projects: ProjectSettings,
  ): Promise<readonly string[]> {
    return this.run(
      job,
      async (slice) => (await findSavedSearchHits(slice, searches, projects, { retries: true })).tooSlow,
    );
  }

  /** By name, for the saved searches that have any: the paths of their live documents. */
  watch(job: SliceJob, searches: readonly SavedSearch[], projects: ProjectSettings) {
    return this.run(job, async (slice) => {
      const { columns, tooSlow } = await findSavedSearchHits(slice, searches, projects, { retries: true });
      const paths = new Map<string, string[]>();
      for (const { segment, deleted } of slice.views) {
        const column = columns.get(segment) ?? segment.emptyColumn;
        segment.documents.forEach(({ path }, document) => {
          if (deleted.has(document)) return;
          for (const [name] of valuesOf(column, document)) if (!paths.get(name)?.push(path)) paths.set(name, [path]);
        });
      }
      return { paths, tooSlow };
    });
  }

  private async run<Result>(job: SliceJob, work: (slice: Slice) => Promise<Result>): Promise<Result> {
    const budget = new Budget(job.milliseconds);
    const views = job.segments.map(({ id, deleted, only }) => ({ segment: this.get(id), deleted, only }));
    this.budgets.set(job.ticket, budget);
    try {
      return await work(new Slice(views, budget, this.lexicons));
    } finally {
      this.budgets.delete(job.ticket);
    }
  }
}
