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
import { sumTables, tabulating } from "./collector.ts";

const EMOJI = /^(?![©®™]$)[\p{Extended_Pictographic}\p{Regional_Indicator}]/u;

export type TermTable = ReadonlyMap<string, TermRow>;

export function plusTermRow(a: TermRow, b: TermRow): TermRow {
  const sum = { term: a.term, total: a.total + b.total, documents: a.documents + b.documents };
  return a.paths && b.paths ? { ...sum, paths: [...a.paths, ...b.paths] } : sum;
}

export function toTermList(all: readonly TermRow[], order: TermsRequest["order"], limit: number): TermList {
  const rows = all.toSorted((a, b) => (order === "term" ? 0 : b[order] - a[order]) || compareText(a.term, b.term));
  const shown = rows.slice(0, limit).map((row) => (row.paths ? { ...row, paths: row.paths.toSorted() } : row));
  return { rows: shown, distinct: all.length };
}

/** Collects the terms of the hits, each with its number of occurrences and of documents. */
export function termCounts(selection: FieldSelection, filter: TermsRequest["filter"], budget: Budget) {
  const pattern = patternOf(filter, selection);
  return tabulating(plusTermRow, ({ segment, hits }, add) => {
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
      add(term, isEmoji ? { ...row, paths: documents.map((each) => segment.documents[each].path) } : row);
    }
  });
}

export function mergeTermTables(tables: readonly TermTable[]): TermTable {
  return sumTables(tables, plusTermRow);
}

function patternOf(filter: TermsRequest["filter"], selection: FieldSelection): TermPattern {
  const { fold } = analyzerFor(selection.spec);
  if (filter.kind === "emoji")
    return testedTerms({ source: "emoji", prefix: "", cost: 1, test: (term) => EMOJI.test(term) });
  if (filter.kind === "regex" && filter.text) return regexPattern(filter.text, fold);
  return globPattern([fold(filter.text), ANY_STRING]);
}
