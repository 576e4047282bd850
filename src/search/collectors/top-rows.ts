// Collects the first rows of the result list. Scoring sections needs positions and is costly, so documents are scored
// in descending order of their `maxScore`, and only until none of the rest could reach those rows.

import TinyQueue from "tinyqueue";
import { append, compareNaturally, compareText, groupBy } from "../../util/lists.ts";
import type { Hit, RankedRow } from "../answer.ts";
import { Budget } from "../budget.ts";
import { valuesOf } from "../columns.ts";
import { fieldNames } from "../plan/plan.ts";
import type { SortOrder } from "../request.ts";
import type { Candidate, Collector, SegmentHits } from "./collector.ts";

export interface RowOptions {
  readonly order: SortOrder;
  readonly limit: number;
  /** If true, a document may have several rows, and partial matches are listed too. Otherwise each hit has one row. */
  readonly ranksSections?: boolean;
  /** Set when a page that exists in several versions is to have only one row. */
  readonly versions?: {
    readonly preferred?: string;
    /** The paths that get no row, because a better version of their page lies in another slice. */
    readonly passedOver?: ReadonlySet<string>;
  };
}

/** A document that matches and has other versions. */
export interface MatchingVersion {
  readonly path: string;
  readonly name: string;
  readonly rank: number;
  /** The number of required words that the document lacks. */
  readonly lacks: number;
}

export interface TopRows {
  readonly rows: readonly (Omit<RankedRow, "versions"> & { readonly versionKey?: string })[];
  /** The matching versions of each page, by the page's version key. The version that gets the row comes first. */
  readonly versions: ReadonlyMap<string, readonly MatchingVersion[]>;
}

interface Sortable {
  readonly hit: Pick<Hit, "path" | "title" | "date">;
  readonly score: number;
  readonly section?: number | null;
}

interface Contender extends Sortable {
  readonly candidate: Candidate;
  readonly found: SegmentHits;
  /** The score of the document's best row. */
  readonly best?: number;
}

type Order = (a: Sortable, b: Sortable) => number;

const byPlace: Order = (a, b) => compareText(a.hit.path, b.hit.path) || (a.section ?? -1) - (b.section ?? -1);
const byScore: Order = (a, b) => b.score - a.score || byPlace(a, b);

/** Documents without a date come last in both directions. */
const byDate =
  (direction: number): Order =>
  (a, b) => {
    const [first, second] = [a.hit.date, b.hit.date];
    return (
      (first && second ? direction * compareText(first, second) : Number(!first) - Number(!second)) || byScore(a, b)
    );
  };

const ORDERS: Record<SortOrder, Order> = {
  relevance: byScore,
  newest: byDate(-1),
  oldest: byDate(1),
  title: (a, b) => compareNaturally(a.hit.title, b.hit.title) || byPlace(a, b),
};

/**
 * Makes the collector of rows. `words` are the required words of a plain query, which a row names if its document lacks
 * them.
 */
export function topRows(options: RowOptions, words: readonly string[], budget?: Budget): Collector<TopRows> {
  const { order, limit, ranksSections } = options;
  const compare = ORDERS[order];
  const preferred = options.versions?.preferred;
  const byVersion = (a: MatchingVersion, b: MatchingVersion) =>
    a.lacks - b.lacks ||
    Number(b.name === preferred) - Number(a.name === preferred) ||
    a.rank - b.rank ||
    compareText(a.path, b.path);
  const versionOf = ({ found, candidate }: Contender) =>
    options.versions && found.segment.links[candidate.document].version;

  async function best(contenders: Contender[]): Promise<Contender[]> {
    let rows: Contender[] = [];
    let last: Contender | undefined;
    const mayBeListed = (row: Sortable) => last === undefined || compare(row, last) < 0;
    // A heap yields the best contenders without sorting the many that are never taken.
    const waiting = new TinyQueue(contenders, compare);
    for (let size = limit; size > 0; size *= 4) {
      const round: Contender[] = [];
      // A contender that cannot be listed is dropped for good, because the last row only improves in later rounds.
      for (let next = waiting.pop(); next && mayBeListed(next); next = round.length < size ? waiting.pop() : undefined)
        round.push(next);
      if (round.length === 0) break;
      await (budget ?? new Budget()).each(
        groupBy(round, ({ found }) => found.segment.id),
        (group) => {
          group.sort((a, b) => a.candidate.document - b.candidate.document);
          const ranked = group[0].found.rank(group.map(({ candidate }) => candidate.document));
          for (const [at, sections] of ranked.entries()) {
            const { hit, candidate, found } = group[at];
            for (const { section, score } of sections.slice(0, ranksSections ? limit : 1)) {
              const row = { hit, score, candidate, found, section, best: sections[0].score };
              if (mayBeListed(row)) rows.push(row);
            }
          }
        },
      );
      rows = rows.sort(compare).slice(0, limit);
      last = rows[limit - 1];
    }
    return rows;
  }

  return {
    start() {
      const contenders: Contender[] = [];
      const versions = new Map<string, MatchingVersion[]>();
      return {
        collect(found) {
          for (const candidate of ranksSections ? [...found.hits, ...found.partial] : found.hits) {
            const contender = {
              hit: found.segment.documents[candidate.document],
              score: candidate.maxScore,
              candidate,
              found,
              // A contender gets the same shape as a ranked row, since both are compared in a hot loop.
              section: undefined,
              best: 0,
            };
            const version = versionOf(contender);
            if (version?.key)
              append(versions, version.key, {
                path: contender.hit.path,
                name: version.name,
                rank: version.rank,
                lacks: candidate.missing.length,
              });
            contenders.push(contender);
          }
        },
        async finish() {
          for (const all of versions.values()) all.sort(byVersion);
          const hasRow = (each: Contender) => {
            const key = versionOf(each)?.key;
            return (
              !key ||
              (versions.get(key)?.[0].path === each.hit.path && !options.versions?.passedOver?.has(each.hit.path))
            );
          };
          const rows = (await best(versions.size > 0 ? contenders.filter(hasRow) : contenders)).map((row) => ({
            hit: toHit(row),
            section: row.section ?? null,
            score: row.score,
            missing: row.candidate.missing.map((place) => words[place]),
            version: nameUnlessLatest(row),
            versionKey: versionOf(row)?.key,
          }));
          return { rows, versions };
        },
      };
    },
    reduce(results) {
      if (results.length === 1) return results[0];
      const versions = new Map<string, MatchingVersion[]>();
      for (const [key, all] of results.flatMap((result) => [...result.versions]))
        versions.set(key, [...(versions.get(key) ?? []), ...all].sort(byVersion));
      return {
        rows: results
          .flatMap(({ rows }) => rows)
          .sort(compare)
          .slice(0, limit),
        versions,
      };
    },
  };
}

function nameUnlessLatest({ found, candidate }: Contender): string | undefined {
  const { version } = found.segment.links[candidate.document];
  return version && version.rank > 0 ? version.name : undefined;
}

function toHit({ found, candidate: { document, fields, labels }, best = 0 }: Contender): Hit {
  const { path, title, authors, date, keywords } = found.segment.documents[document];
  const projects = valuesOf(found.mentions(), document).sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
  const savedSearches = valuesOf(found.column("set"), document).map(([name]) => name);
  return {
    path,
    title,
    score: best,
    authors,
    date,
    keywords,
    projects: new Map(projects),
    fields: fieldNames(fields),
    labels,
    savedSearches,
  };
}
