// A `SliceHost` holds some of a library's segments and runs the steps of searches on them. It does no I/O, and its
// arguments and results are plain data, so it works alike in the main worker and in a pool worker.

import type { ProjectSettings } from "../../analysis/analyzer.ts";
import { loadStemmers } from "../../analysis/languages/stems.ts";
import type { Postings, Segment } from "../../index/segment.ts";
import type { DocumentLinks, DocumentReference } from "../../text/links.ts";
import { append } from "../../util/lists.ts";
import type { Counts, HitExplanation } from "../answer.ts";
import { Budget } from "../budget.ts";
import { collect, type PreparedRequest } from "../collect.ts";
import { rowsAndSummary } from "../collectors/summary.ts";
import { type TermTable, termCounts } from "../collectors/term-counts.ts";
import { type RowOptions, type TopRows, topRows } from "../collectors/top-rows.ts";
import { valuesOf } from "../columns.ts";
import { CursorFactory } from "../cursors/cursor-factory.ts";
import { explain } from "../explain.ts";
import { OpenSegment } from "../open-segment.ts";
import { FieldSelector } from "../plan/field-selector.ts";
import type { FieldSelection } from "../plan/plan.ts";
import { planFor } from "../plan/plan-cache.ts";
import type { QuerySpec } from "../plan/planner.ts";
import { Ranker } from "../ranking/ranker.ts";
import type { RemoteSegment } from "../remote-segment.ts";
import type { SavedSearch, TermsRequest } from "../request.ts";
import { findSavedSearchHits } from "../saved-search-hits.ts";
import { forEachMatch, type SegmentView, type Slice } from "../slice.ts";
import { countMatches, countSimilarTerms } from "../smart/library-words.ts";
import type { LocatedMatches } from "../snippets/markable-document.ts";
import { collectStatistics, type SliceStatistics } from "../statistics.ts";
import type { FuzzyTerms } from "../terms/term-matcher.ts";

/** One step of one search, on some of a host's segments. */
export interface SliceJob {
  /** Identifies the step in a call to `cancel`. */
  readonly ticket: number;
  /** The time that is left for the search. */
  readonly milliseconds: number;
  readonly segments: readonly (Omit<SegmentView, "segment"> & { readonly id: string })[];
}

export class SliceHost {
  private readonly segments = new Map<string, OpenSegment>();
  private readonly budgets = new Map<number, Budget>();

  constructor(private readonly remote?: RemoteSegment) {}

  add(segment: Segment): void {
    this.segments.set(segment.id, new OpenSegment(segment, this.remote));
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
  }

  /** Adds one analyzer's postings to a segment, or drops them if `postings` is null. */
  setPostings(id: string, key: string, postings: Postings | null): void {
    this.segments.get(id)?.setPostings(key, postings);
  }

  setTexts(id: string, texts: readonly string[]): void {
    this.get(id).texts = texts;
  }

  cancel(ticket: number): void {
    this.budgets.get(ticket)?.cancel();
  }

  collectStatistics(job: SliceJob, spec: QuerySpec): Promise<SliceStatistics> {
    return this.run(job, (slice) => collectStatistics(slice, planFor(spec)));
  }

  summarise(job: SliceJob, request: PreparedRequest, rows: RowOptions, tracksMatches: boolean) {
    return this.run(job, (slice) =>
      collect(slice, request, rowsAndSummary(topRows(rows, requiredWords(request), slice.budget)), tracksMatches),
    );
  }

  rows(job: SliceJob, request: PreparedRequest, rows: RowOptions): Promise<TopRows> {
    return this.run(job, (slice) => collect(slice, request, topRows(rows, requiredWords(request), slice.budget)));
  }

  terms(
    job: SliceJob,
    request: PreparedRequest,
    { field, filter }: Pick<TermsRequest, "field" | "filter">,
  ): Promise<TermTable> {
    const selection = new FieldSelector(request.analyzer, request.projects).of(field);
    return this.run(job, (slice) => collect(slice, request, termCounts(selection, filter, slice.budget), false));
  }

  /** Returns the positions of the query's matches in each matching document, by path. */
  locate(job: SliceJob, request: PreparedRequest): Promise<Map<string, LocatedMatches>> {
    return this.run(job, async (slice) => {
      const planned = planFor(request);
      const located = new Map<string, LocatedMatches>();
      await slice.budget.each(slice.views, (view) => {
        const ranker = new Ranker(view.segment, planned, true);
        const cursors = new CursorFactory(view.segment, slice.budget, request.statistics);
        forEachMatch(view, planned.plan, cursors, (cursor) => {
          const clauses: LocatedMatches["clauses"] = [];
          const references: DocumentReference[] = [];
          cursor.report({ spans: clauses, references });
          located.set(view.segment.documents[cursor.document].path, {
            clauses,
            references,
            section: ranker.rank(cursor)[0].section,
            top: ranker.top,
          });
        });
      });
      return located;
    });
  }

  /** Explains the score of the first of the job's `only` documents. */
  explain(job: SliceJob, request: PreparedRequest): Promise<HitExplanation> {
    return this.run(job, async (slice) => {
      const planned = planFor(request);
      const [{ segment, only: [document] = [] }] = slice.views;
      const cursors = new CursorFactory(segment, slice.budget, request.statistics);
      const whole = cursors.clause(planned.plan);
      const factors = whole?.seek(document) === document ? new Ranker(segment, planned).explain(whole) : [];
      return { clauses: explain(planned.plan, document, cursors), factors };
    });
  }

  countMatches(job: SliceJob, specs: readonly QuerySpec[]): Promise<number[]> {
    return this.run(job, (slice) => countMatches(slice, specs));
  }

  countSimilarTerms(job: SliceJob, matcher: FuzzyTerms, selection: FieldSelection): Promise<Counts> {
    return this.run(job, (slice) => countSimilarTerms(slice, matcher, selection));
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

  /** Returns the paths of the live documents that each saved search matches, and the names of those that timed out. */
  watch(job: SliceJob, searches: readonly SavedSearch[], projects: ProjectSettings) {
    return this.run(job, async (slice) => {
      const { columns, tooSlow } = await findSavedSearchHits(slice, searches, projects, { retries: true });
      const paths = new Map<string, string[]>();
      for (const { segment, deleted } of slice.views) {
        const column = columns.get(segment) ?? segment.emptyColumn;
        segment.documents.forEach(({ path }, document) => {
          if (deleted.has(document)) return;
          for (const [name] of valuesOf(column, document)) append(paths, name, path);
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
      await loadStemmers(views.flatMap(({ segment }) => segment.languages));
      const result = await work({ views, budget });
      budget.throwIfIncomplete();
      return result;
    } finally {
      this.budgets.delete(job.ticket);
    }
  }
}

function requiredWords({ plain }: PreparedRequest): string[] {
  return plain?.required.map(({ text }) => text) ?? [];
}
