// Turns the text of a query into span queries, splitting it into words as one analyzer does.

import type { Analyzer } from "../../analysis/analyzer.ts";
import type { PhraseQuery, QueryProblem, RegexQuery, SpanPart } from "../../query/tree.ts";
import { errorMessage } from "../../util/format.ts";
import type { Range } from "../../util/offsets.ts";
import { regexPattern } from "../terms/regex.ts";
import { listed, type TermMatcher } from "../terms/term-matcher.ts";
import { ANY_STRING, globPattern, readWildcard } from "../terms/wildcard.ts";
import type { SpanQuery } from "./plan.ts";

export function termSpans(matcher: TermMatcher): SpanQuery {
  return { kind: "terms", matcher };
}

export function inRow(parts: readonly SpanQuery[]): SpanQuery | null {
  return parts.length > 1 ? { kind: "ordered", parts, gap: 0 } : (parts[0] ?? null);
}

export function wordRanges(analyzer: Analyzer, text: string): Range[] {
  const ranges: Range[] = [];
  analyzer.split(text, 0, text.length, { word: (_, start, end) => ranges.push({ start, end }) });
  return ranges;
}

export function wordsOf(analyzer: Analyzer, typed: string): string[] {
  const text = analyzer.splitsByCase ? typed.toLowerCase() : typed;
  return wordRanges(analyzer, text).map(({ start, end }) => text.slice(start, end));
}

/** Builds span queries for one analyzer. A method returns null for a part that has no word or is a broken regex. */
export class SpanQueryBuilder {
  constructor(
    private readonly analyzer: Analyzer,
    private readonly problems: QueryProblem[],
  ) {}

  /** Builds a part of a phrase or span, where a lone `*` matches any one word. */
  part(part: SpanPart): SpanQuery | null {
    return part.kind === "wildcard" && part.pattern === "*" ? { kind: "anyWord" } : this.spanQuery(part);
  }

  spanQuery(query: SpanPart): SpanQuery | null {
    switch (query.kind) {
      case "word":
        return inRow(this.words(query.text));
      case "wildcard":
        return this.wildcard(query.pattern);
      case "regex":
        return this.regex(query);
      case "fuzzy":
        return termSpans({ kind: "fuzzy", text: this.analyzer.fold(query.text), edits: query.edits });
      case "phrase":
        return this.phrase(query);
      case "or": {
        const parts = this.parts(query.clauses);
        return parts.length > 1 ? { kind: "choice", parts } : (parts[0] ?? null);
      }
      case "span": {
        const parts = this.parts(query.parts);
        return parts.length > 1
          ? { kind: query.ordered ? "ordered" : "unordered", parts, gap: query.gap }
          : inRow(parts);
      }
    }
  }

  /** Builds a query for each word of the text. With `endsInPrefix`, the last word is a prefix. */
  words(text: string, endsInPrefix = false): SpanQuery[] {
    return wordsOf(this.analyzer, text).map((word, index, all) =>
      this.word(word, endsInPrefix && index === all.length - 1),
    );
  }

  private word(word: string, endsInPrefix: boolean): SpanQuery {
    const { text, parts, humps = [], joined } = this.analyzer.queryWord(word);
    const term = (each: string, isLast: boolean) =>
      termSpans(endsInPrefix && isLast ? globPattern([each, ANY_STRING]) : listed([each]));
    const terms = (texts: readonly string[]) => texts.map((each, index) => term(each, index === texts.length - 1));
    const ways = [term(text, true)];
    if (parts.length > 0)
      ways.push(joined ? { kind: "joined", parts: terms(parts) } : { kind: "ordered", parts: terms(parts), gap: 0 });
    if (humps.length > 0) ways.push({ kind: "joined", parts: terms(humps) });
    return ways.length > 1 ? { kind: "choice", parts: ways } : ways[0];
  }

  private parts(parts: readonly SpanPart[]): SpanQuery[] {
    return parts.flatMap((part) => this.part(part) ?? []);
  }

  private phrase({ parts, slop }: PhraseQuery): SpanQuery | null {
    const spanQueries: SpanQuery[] = [];
    // Neighbouring words are analysed together, since an analyzer may make one term of them.
    let neighbours: string[] = [];
    for (const part of [...parts, null]) {
      if (part?.kind === "word") {
        neighbours.push(part.text);
        continue;
      }
      spanQueries.push(...this.words(neighbours.join(" ")), ...this.parts(part ? [part] : []));
      neighbours = [];
    }
    return slop > 0 && spanQueries.length > 1 ? { kind: "sloppy", parts: spanQueries, gap: slop } : inRow(spanQueries);
  }

  private wildcard(pattern: string): SpanQuery {
    const whole = termSpans(globPattern(readWildcard(pattern, this.analyzer.fold)));
    if (!this.analyzer.splitsWildcards || /[\\+#]/.test(pattern)) return whole;
    // Letters stand in for `*` and `?` while the analyzer splits the pattern into words.
    const standIn = pattern.replace(/[*?]/g, "x");
    const words = wordRanges(this.analyzer, standIn).map(({ start, end }) => pattern.slice(start, end));
    if (words.length < 2) return whole;
    const inner = words.filter((word, index) => word !== "*" || (index > 0 && index < words.length - 1));
    const apart = inRow(inner.flatMap((word) => this.wildcardWord(word)));
    return apart ? { kind: "choice", parts: [whole, apart] } : whole;
  }

  private wildcardWord(word: string): SpanQuery[] {
    if (word === "*") return [{ kind: "anyWord" }];
    return /[*?]/.test(word) ? [termSpans(globPattern(readWildcard(word, this.analyzer.fold)))] : this.words(word);
  }

  private regex({ source, start, end }: RegexQuery): SpanQuery | null {
    try {
      return termSpans(regexPattern(source, this.analyzer.fold));
    } catch (error) {
      this.problems.push({ start, end, message: errorMessage(error) });
      return null;
    }
  }
}

/** Returns the number of words in a match of the span query that has no gaps. */
export function tightWidth(spanQuery: SpanQuery): number {
  if (spanQuery.kind === "terms" || spanQuery.kind === "anyWord" || spanQuery.kind === "joined") return 1;
  const widths = spanQuery.parts.map(tightWidth);
  return spanQuery.kind === "choice" ? Math.max(...widths) : widths.reduce((sum, width) => sum + width, 0);
}
