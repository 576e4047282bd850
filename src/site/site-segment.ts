// A published index is too large to download, so it is searched by fetch-and-retry. The engine sees the site as one
// segment in which only some terms and bounds are filled in. Before it reads a term or a document's bounds, it asks the
// `missing…` methods here which chunks that needs. If any has not arrived, the search records its name in the `Budget`
// and carries on without it, so that one pass discovers as many missing chunks as it can. `SearchExecution` then discards the
// incomplete result, calls `fetch` for all of them together, and runs the step again, until nothing is missing. Thus no
// code has to predict what a query will read, and no answer ever comes from a part of the index.

import { dictionaryOf, termText } from "../index/dictionary.ts";
import { joinTermRanges } from "../index/merge-postings.ts";
import type { Dictionary, DocumentRecord, Postings, TermPostings } from "../index/segment.ts";
import type { Budget } from "../search/budget.ts";
import type { BoundsTable, RemoteSegment } from "../search/remote-segment.ts";
import { matchingTerms, type TermMatcher } from "../search/terms/term-matcher.ts";
import type { DocumentLinks } from "../text/links.ts";
import { append, firstIndex, unique } from "../util/lists.ts";
import { readCatalog } from "./catalog.ts";
import type { IndexChunk } from "./chunk.ts";
import type { ChunkSource } from "./chunk-source.ts";
import type { LinkTargets, PublishedSegment } from "./format.ts";
import { fillBounds, unpackLengths, unpackTerms } from "./postings-chunks.ts";

/** A pattern whose prefix spans more chunks than this is first tried on the dictionary, which may spare most of them. */
const MANY_CHUNKS = 30;

const NONE: readonly string[] = [];

/** Presents a site's documents as one segment, which is filled in as its chunks arrive. */
export class SiteSegment implements RemoteSegment {
  readonly records: readonly DocumentRecord[];
  readonly links: readonly DocumentLinks[];
  readonly likelyFoundations: readonly string[];
  private readonly withoutTerms: Postings;
  private readonly termRanges: (TermPostings | undefined)[] = [];
  private joined: Postings | null = null;
  private readonly dictionaries = new Map<string, Dictionary>();
  /** The handlers for each chunk that has not arrived. There can be several, since equal chunks share a name. */
  private readonly pending = new Map<string, ((chunk: IndexChunk<never>) => void)[]>();

  constructor(
    private readonly root: PublishedSegment,
    lengths: readonly Uint8Array[],
    private readonly chunks: ChunkSource,
  ) {
    const { records, links } = readCatalog(root.catalog);
    this.records = records;
    this.links = links;
    this.likelyFoundations = root.likelyFoundations;
    this.withoutTerms = unpackLengths({ data: root.fieldCount, parts: lengths });
    for (const [number, name] of root.terms.chunks.entries()) {
      this.onArrival<string>(name, (chunk) => {
        this.termRanges[number] = unpackTerms(chunk);
        this.joined = null;
      });
    }
    for (const table of ["regions", "fieldSections"] as const) {
      for (const [block, name] of root.bounds[table].entries()) {
        const [first, end] = [block * root.boundsBlock, Math.min(records.length, (block + 1) * root.boundsBlock)];
        this.onArrival<null>(name, (chunk) => fillBounds(this.withoutTerms, table, first, end, chunk));
      }
    }
    for (const name of unique(root.dictionaries))
      this.onArrival<string>(name, ({ data }) => this.dictionaries.set(name, dictionaryOf(data)));
    this.onArrival<LinkTargets[]>(root.targets, ({ data }) => {
      for (const [at, targets] of data.entries()) Object.assign(links[at], targets);
    });
  }

  postings(): Postings {
    this.joined ??= { ...this.withoutTerms, ...joinTermRanges(this.termRanges.filter((range) => range !== undefined)) };
    return this.joined;
  }

  missingTerms(matcher: TermMatcher, budget: Budget): readonly string[] {
    const { terms } = this.root;
    if (matcher.kind === "listed") return this.missing(matcher.texts.map((text) => this.chunkOf(text)));
    if (matcher.kind === "fuzzy" && matcher.edits === 0) return this.missing([this.chunkOf(matcher.text)]);
    const prefix = matcher.kind === "pattern" ? matcher.prefix : "";
    const end = firstIndex(
      terms.firsts.length,
      (at) => terms.firsts[at] > prefix && !terms.firsts[at].startsWith(prefix),
    );
    const underPrefix = this.missing(terms.chunks.slice(this.rangeOf(prefix), end));
    const takesAll = matcher.kind === "pattern" && matcher.needsNoTest && matcher.needle === "";
    // The dictionaries tell which terms match, and so which of the chunks under the prefix are really needed.
    const dictionaries = this.dictionariesFor(matcher);
    const lacking = this.missing(dictionaries);
    if (takesAll || underPrefix.length <= (lacking.length > 0 ? MANY_CHUNKS : 0)) return underPrefix;
    if (lacking.length > 0) return lacking;
    const matching = dictionaries
      .flatMap((name) => this.dictionaries.get(name) ?? [])
      .flatMap((each) => matchingTerms(each, matcher, budget).map((term) => termText(each, term)));
    return this.missing(matching.map((term) => this.chunkOf(term)));
  }

  missingBounds(table: BoundsTable, document: number): readonly string[] {
    const name = this.root.bounds[table][Math.floor(document / this.root.boundsBlock)];
    return this.pending.has(name) ? [name] : NONE;
  }

  missingTargets(): readonly string[] {
    return this.missing([this.root.targets]);
  }

  async fetch(names: readonly string[], signal?: AbortSignal): Promise<void> {
    const take = async (name: string) => {
      const chunk = await this.chunks.read<never>(name);
      for (const handle of this.pending.get(name) ?? []) handle(chunk);
      this.pending.delete(name);
    };
    await this.chunks.map(this.missing(names), take, signal);
  }

  private onArrival<Data>(name: string, handle: (chunk: IndexChunk<Data>) => void): void {
    append(this.pending, name, handle);
  }

  private missing(names: readonly string[]): string[] {
    return unique(names).filter((name) => this.pending.has(name));
  }

  private dictionariesFor(matcher: TermMatcher): readonly string[] {
    const { dictionaries } = this.root;
    if (matcher.kind !== "fuzzy") return dictionaries;
    const { length } = [...matcher.text];
    const shortest = Math.max(0, Math.min(length - matcher.edits, dictionaries.length - 1));
    return dictionaries.slice(shortest, length + matcher.edits + 1);
  }

  /** Returns the number of the range that has `term`, or would have it. */
  private rangeOf(term: string): number {
    const { firsts } = this.root.terms;
    return Math.max(0, firstIndex(firsts.length, (at) => firsts[at] > term) - 1);
  }

  private chunkOf(term: string): string {
    return this.root.terms.chunks[this.rangeOf(term)];
  }
}
