// Makes a file's outline with the scanner's own passes. The second pass reads only the parts that can hold a reference.

import { keepHiddenClass } from "../util/keep-hidden-class.ts";
import { LineIndex } from "../util/line-index.ts";
import { firstIndex } from "../util/lists.ts";
import { matchAt } from "./characters.ts";
import { decode } from "./decode.ts";
import { HEADER_OFFSET } from "./document.ts";
import { isDocumentName } from "./files.ts";
import { PartReader } from "./inline/part-reader.ts";
import { readFrontMatter } from "./metadata/front-matter.ts";
import type { DocumentTitle } from "./metadata/metadata.ts";
import { MetadataSources } from "./metadata/metadata.ts";
import type { EventPlace, IncludeEvent, Outline, OutlineEvent, TargetKind } from "./outline.ts";
import type { References } from "./references.ts";
import { tagLinesOf } from "./select-lines.ts";
import { readStructure } from "./structure/blocks.ts";
import { parseRevision } from "./structure/header.ts";
import type { Structure, ValuePart } from "./structure/parts.ts";
import { isInHeader, Subs } from "./structure/parts.ts";

const CONDITIONAL = /^(ifdef|ifndef|ifeval|endif)::([^[\n]{0,2000})\[(.*)\][ \t]*$/gm;
const MAY_REFER = /[[{]|<(?:<|img)/g;
const LONGEST_TITLE = 500;

/** `order` is where an event takes effect, which for the header is at the header's end. */
type Draft = { order: number; event: OutlineEvent };
type Unplaced<Event> = Event extends unknown ? Omit<Event, keyof EventPlace> : never;

export function readOutline(text: string): Outline {
  const notices = new Set<string>();
  const frontMatter = readFrontMatter(text, notices);
  const structure = readStructure(text, frontMatter.end, [], notices);
  const recorder = keepHiddenClass(new OutlineRecorder(text, structure));
  const reader = new PartReader(text, recorder);
  const sources = new MetadataSources(text, structure, frontMatter, [], (value) => reader.expandInHeader(value));
  const title = sources.title();
  const authors = sources.authors();
  sources.date("");
  for (const language of structure.languages) reader.expandInHeader(language);
  recorder.addStructure(title, authors);

  const values = [...(title ? [title.part] : []), ...authors, ...sources.keywords(), ...sources.description()];
  for (const part of values) if (part.text.includes("{")) reader.readPart(part, isInHeader(part, structure));
  const hasIncludes = text.includes("include::") || text.includes("def::");
  let nextReference = -1;
  for (const part of structure.parts) {
    if (part.kind === "comment" || part.start === title?.replaces) continue;
    if (nextReference < part.start) nextReference = matchAt(MAY_REFER, text, part.start)?.index ?? text.length;
    // A listing without substitutions refers to nothing, unless by an include.
    const isPlainListing = part.kind === "verbatim" && (part.subs & ~Subs.lines) === 0 && !hasIncludes;
    if (nextReference < part.end && !isPlainListing) reader.readPart(part, false);
  }
  return { events: recorder.finish(), tags: tagLinesOf(text), hasText: structure.bodyStart >= 0 || title !== null };
}

class OutlineRecorder implements References {
  private lines: LineIndex | undefined;
  private readonly drafts: Draft[] = [];
  /** Where the attributes of the header are all known. */
  private readonly bodyStart: number;
  /** The first blank line below the title ends the header for includes and entries. */
  private readonly headerEnd: number;

  constructor(
    private readonly text: string,
    private readonly structure: Structure,
  ) {
    this.bodyStart = structure.bodyStart < 0 ? text.length : structure.bodyStart;
    const title = structure.headings.find(({ opensDocument }) => opensDocument);
    const gap = title ? text.indexOf("\n\n", title.end) : -1;
    this.headerEnd = gap < 0 ? this.bodyStart : Math.min(gap, this.bodyStart);
  }

  attribute(name: string, offset: number, mayBeLiteral: boolean): undefined {
    const use = { kind: "use", name, ...(mayBeLiteral && { mayBeLiteral }) } as const;
    if (offset !== HEADER_OFFSET) this.add(use, offset);
    else this.add({ ...use, inHeader: true }, Math.max(0, this.text.indexOf(`{${name}}`)), this.bodyStart - 0.5);
  }

  target(kind: TargetKind, target: string, offset: number, needsText: boolean): undefined {
    if (!/^https?:\/\//.test(target)) this.add(needsText ? { kind, target, needsText } : { kind, target }, offset);
  }

  include(directive: Omit<IncludeEvent, "kind" | "inHeader">, offset: number): undefined {
    this.add({ kind: "include", ...directive, ...(offset < this.headerEnd && { inHeader: true }) }, offset);
  }

  anchor(id: string | null, title: string, offset: number): void {
    const { headings } = this.structure;
    const heading = headings[firstIndex(headings.length, (index) => headings[index].end > offset)];
    const text = title || (heading?.start <= offset ? this.text.slice(heading.start, heading.end) : "");
    this.add({ kind: "anchor", id, title: withoutAnchors(text).slice(0, LONGEST_TITLE) }, offset);
  }

  addStructure(title: DocumentTitle | null, authors: readonly ValuePart[]): void {
    const { text, structure } = this;
    for (const { name, text: value, start } of structure.entries) {
      this.add({ kind: "entry", name, value, ...(start <= this.headerEnd && { inHeader: true }) }, start);
    }
    for (const { id, title, start } of structure.anchors) this.anchor(id, title, start);
    for (const { start, hasId } of structure.headings) if (!hasId) this.anchor(null, "", start);
    if (title) {
      const { part } = title;
      const order = isInHeader(part, structure) ? this.bodyStart - 0.5 : part.start;
      this.add({ kind: "title", text: withoutAnchors(part.text).slice(0, LONGEST_TITLE) }, part.start, order);
    }
    const revision =
      structure.revisionLine && parseRevision(text.slice(structure.revisionLine.start, structure.revisionLine.end));
    const implied = [
      ["doctitle", title && !title.isFirstHeading ? title.part.text : ""],
      ["author", authors.at(0)?.text],
      ["authors", authors.map((author) => author.text).join("; ")],
      ["revnumber", revision?.number],
      ["revdate", revision?.date],
    ] as const;
    for (const [name, value] of implied) {
      if (!value || structure.entries.some((entry) => entry.name === name)) continue;
      // A value with references waits for the entries below it.
      const order = value.includes("{") ? this.bodyStart - 0.75 : -1;
      this.add({ kind: "entry", name, value, inHeader: true, isImplied: true }, title?.part.start ?? 0, order);
    }
    if (text.includes("def::") || text.includes("ifeval::")) this.addConditionals();
  }

  /** In order, without the uses of a name whose value cannot have changed since its last use. */
  finish(): OutlineEvent[] {
    const used = new Set<string>();
    const events: OutlineEvent[] = [];
    for (const { event } of this.drafts.sort((a, b) => a.order - b.order)) {
      if (event.kind === "use") {
        const key = `${event.name} ${event.inHeader} ${event.mayBeLiteral}`;
        if (used.has(key)) continue;
        used.add(key);
      } else if (used.size > 0 && event.kind !== "anchor" && (event.kind === "include" || !("target" in event)))
        used.clear();
      events.push(event);
    }
    return events;
  }

  /** Asciidoctor follows conditionals line by line, whatever block they stand in, unless that is a comment. */
  private addConditionals(): void {
    const comments = this.structure.parts.filter(({ kind }) => kind === "comment");
    for (const { 0: whole, 1: kind, 2: names, 3: content, index } of this.text.matchAll(CONDITIONAL)) {
      if (comments[firstIndex(comments.length, (at) => comments[at].end > index)]?.start <= index) continue;
      if (kind === "ifeval") this.add({ kind, condition: content }, index, index - 0.25);
      else if (kind === "ifdef" || kind === "ifndef") this.add({ kind, condition: names }, index, index - 0.25);
      if (kind === "endif" || (kind !== "ifeval" && content !== "")) this.add({ kind: "endif" }, index + whole.length);
    }
  }

  private add(event: Unplaced<OutlineEvent>, offset: number, order = offset): void {
    this.lines ??= new LineIndex(this.text);
    this.drafts.push({ order, event: Object.assign(event, { offset, line: this.lines.lineOf(offset) }) });
  }
}

function withoutAnchors(title: string): string {
  return title.includes("[")
    ? title.replace(/\[\[[^\]]{1,400}\]\]|anchor:[^[\s]{1,200}\[[^\]]{0,200}\]/g, "").trim()
    : title;
}

/** A larger file that is no document is data, and is not searched for attribute entries. */
const MAX_OTHER_BYTES = 1_000_000;

/** Empty for binary data, and for a file on which the scanner fails. Indexing reports that. */
export async function outlineOfFile(path: string, bytes: Uint8Array): Promise<Outline> {
  const none = { events: [], tags: [], hasText: true };
  if (!isDocumentName(path) && (bytes.length > MAX_OTHER_BYTES || bytes.includes(0))) return none;
  try {
    return readOutline((await decode(bytes)).text);
  } catch {
    return none;
  }
}
