import { analyzerFor } from "../../analysis/analyzers.ts";
import { termText } from "../../index/dictionary.ts";
import { EntryReader } from "../../index/occurrences.ts";
import { compareText } from "../../util/lists.ts";
import type { TermList, TermRow } from "../answer.ts";
import type { Budget } from "../budget.ts";
import type { FieldSelection } from "../plan/plan.ts";
import type { TermsRequest } from "../request.ts";
import { regexPattern } from "../terms/regex.ts";
import { type TermPattern, testedTerms } from "../terms/term-matcher.ts";
import { ANY_STRING, globPattern } from "../terms/wildcard.ts";
import type { Collector } from "./collector.ts";

const EMOJI = /^(?![©®™]$)[\p{Extended_Pictographic}\p{Regional_Indicator}]/u;

export type TermTable = Map<string, TermRow>;

export function addTermRow(table: TermTable, row: TermRow): void {
  const known = table.get(row.term);
  if (!known) return void table.set(row.term, row);
  const sum = { term: row.term, total: known.total + row.total, documents: known.documents + row.documents };
  table.set(row.term, known.paths && row.paths ? { ...sum, paths: [...known.paths, ...row.paths] } : sum);
}

export function toTermList(table: TermTable, order: TermsRequest["order"], limit: number): TermList {
  const rows = [...table.values()];
  rows.sort((a, b) => (order === "term" ? 0 : b[order] - a[order]) || compareText(a.term, b.term));
  const shown = rows.slice(0, limit).map((row) => (row.paths ? { ...row, paths: row.paths.toSorted() } : row));
  return { rows: shown, distinct: table.size };
}

/** Collects the terms of the hits, each with its number of occurrences and of documents. */
export function termCounts(
  selection: FieldSelection,
  filter: TermsRequest["filter"],
  budget: Budget,
): Collector<TermTable> {
  return {
    start() {
      const pattern = patternOf(filter, selection);
      const table: TermTable = new Map();
      return {
        collect({ segment, hits }) {
          const isHit = new Uint8Array(segment.documents.length);
          for (const { document } of hits) isHit[document] = 1;
          const postings = segment.postings(selection.key);
          const entries = new EntryReader(postings);
          for (const number of segment.matchingTerms(selection.key, pattern, budget)) {
            const documents: number[] = [];
            let total = 0;
            for (entries.open(number); entries.next(selection.mask); ) {
              if (!isHit[entries.document]) continue;
              total += entries.frequency;
              if (documents.at(-1) !== entries.document) documents.push(entries.document);
            }
            if (total === 0) continue;
            const term = termText(postings, number);
            // The single words of a project name are indexed for searching. In a list they would only repeat the names.
            if (selection.spec.name === "projects" && !term.includes(" ")) continue;
            const row = { term, total, documents: documents.length };
            const isEmoji = filter.kind === "emoji";
            addTermRow(table, isEmoji ? { ...row, paths: documents.map((each) => segment.documents[each].path) } : row);
          }
        },
        finish: () => table,
      };
    },
    reduce: mergeTermTables,
  };
}

export function mergeTermTables(tables: readonly TermTable[]): TermTable {
  if (tables.length === 1) return tables[0];
  const sums: TermTable = new Map();
  for (const table of tables) for (const row of table.values()) addTermRow(sums, row);
  return sums;
}

function patternOf(filter: TermsRequest["filter"], selection: FieldSelection): TermPattern {
  const { fold } = analyzerFor(selection.spec);
  if (filter.kind === "emoji")
    return testedTerms({ source: "emoji", prefix: "", cost: 1, test: (term) => EMOJI.test(term) });
  if (filter.kind === "regex" && filter.text) return regexPattern(filter.text, fold);
  return globPattern([fold(filter.text), ANY_STRING]);
}
