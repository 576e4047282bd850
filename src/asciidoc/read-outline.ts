// Builds a file's outline with the same two passes as the scanner, so that the two agree. To save time, the inline pass
// reads only the parts that can hold a reference or a link.

import { keepHiddenClass } from "../util/keep-hidden-class.ts";
import { LineIndex } from "../util/line-index.ts";
import { cached } from "../util/memoize.ts";
import { matchAt, rangeAt } from "../util/offsets.ts";
import { decode } from "./decode.ts";
import { directivesIn, guardsOneLine } from "./directives.ts";
import { isDocumentName } from "./files.ts";
import { PartReader } from "./inline/part-reader.ts";
import { readFrontMatter } from "./metadata/front-matter.ts";
import { impliedAttributes } from "./metadata/implied-attributes.ts";
import { type DocumentTitle, METADATA_ATTRIBUTES, MetadataSources } from "./metadata/metadata.ts";
import type { Outline, OutlineEvent, UnplacedEvent } from "./outline.ts";
import type { References } from "./references.ts";
import { tagLinesOf } from "./select-lines.ts";
import { readStructure } from "./structure/blocks.ts";
import { isInHeader, type Part, type Structure, Subs, type ValuePart } from "./structure/parts.ts";
import { referencesIn } from "./substitute.ts";

const MAY_REFER = /[[{]|<(?:<|img|a )|\sid=/g;
const LONGEST_TITLE = 500;

/**
 * An event with its sort key. `order` is the offset at which the event takes effect, which for the header is the
 * header's end.
 */
type Draft = { order: number; event: OutlineEvent };

/**
 * Returns a file's outline. `onParsed` receives the file's structure, so that indexing need not parse the file again.
 */
export function readOutline(text: string, isDocument = true, onParsed?: (structure: Structure) => void): Outline {
  const notices = new Set<string>();
  const frontMatter = readFrontMatter(text, notices);
  const structure = readStructure(text, frontMatter.end, [], notices);
  onParsed?.(structure);
  const recorder = keepHiddenClass(new OutlineRecorder(text, structure));
  const reader = new PartReader(text, recorder);
  const sources = new MetadataSources(text, structure, frontMatter, {}, (value) => reader.expandInHeader(value));
  const title = sources.title();
  const authors = sources.authors();
  sources.date("");
  for (const language of structure.languages) reader.expandInHeader(language);
  recorder.addStructure(title, authors);
  if (text.includes("::")) recorder.addDirectives();

  const values = [
    ...(title && !title.isFirstHeading ? [title.part] : []),
    ...authors,
    ...sources.keywords(),
    ...sources.description(),
  ];
  for (const part of values) if (/[[{<]/.test(part.text)) reader.readPart(part, isInHeader(part, structure));
  readReferences(text, structure.parts, reader, title?.replaces);
  for (const { name, offset } of isDocument ? [] : referencesIn(text)) {
    const mayBeLiteral = text[offset - 1] === "$" || /^\d/.test(name);
    recorder.note({ kind: "use", name, ...(mayBeLiteral && { mayBeLiteral }), inTemplate: true }, offset);
  }
  return { events: recorder.finish(), tags: tagLinesOf(text), hasText: structure.bodyStart >= 0 || title !== null };
}

/**
 * Reads the parts that may hold a reference. `replaced` is the start of the heading that has already been read as the
 * title.
 */
function readReferences(text: string, parts: readonly Part[], reader: PartReader, replaced = -1): void {
  let nextReference = -1;
  for (const part of parts) {
    if (part.kind === "comment" || part.start === replaced || (part.kind === "verbatim" && part.subs === Subs.none))
      continue;
    if (nextReference < part.start) nextReference = matchAt(MAY_REFER, text, part.start)?.index ?? text.length;
    if (nextReference < part.end) reader.readPart(part, false);
  }
}

class OutlineRecorder implements References {
  private readonly lines: LineIndex;
  private readonly drafts: Draft[] = [];
  private readonly metadataPlaces = new Map<string, number>();
  /** The first blank line below the title ends the header. Without a title, the first text does. */
  private readonly headerEnd: number;

  constructor(
    private readonly text: string,
    private readonly structure: Structure,
  ) {
    this.lines = new LineIndex(text);
    const bodyStart = structure.bodyStart < 0 ? text.length : structure.bodyStart;
    const title = structure.headings.findLast(({ opensDocument }) => opensDocument);
    const gap = title ? text.indexOf("\n\n", title.end) : -1;
    this.headerEnd = gap < 0 ? bodyStart : Math.min(gap + 1, bodyStart);
  }

  note(event: UnplacedEvent, offset: number): void {
    if (event.kind === "use" && event.inHeader) {
      const place = offset < 0 ? this.placeInMetadata(`{${event.name}}`) : offset;
      this.add(event, place, this.headerEnd - 0.5);
    } else if (!("target" in event && event.kind !== "image" && /^https?:\/\//.test(event.target)))
      this.add(event, offset);
  }

  addStructure(title: DocumentTitle | null, authors: readonly ValuePart[]): void {
    const { text, structure, headerEnd } = this;
    for (const { name, text: value, start } of structure.entries)
      this.add({ kind: "entry", name, value, ...(start <= headerEnd && { inHeader: true }) }, start);
    for (const { id, title, start, block, isText, counterEnd = 0 } of structure.anchors)
      this.add(
        { kind: "anchor", id, title: title.slice(0, LONGEST_TITLE), ...(isText ? { mayBeInvalid: true } : { block }) },
        start,
        Math.min(Math.max(start, counterEnd), block - 0.1),
      );
    for (const { start, end, lineStart, level, section, role } of structure.headings) {
      const title = text.slice(start, Math.min(end, start + LONGEST_TITLE));
      // The heading takes effect after the references in it, because one of them may be a counter.
      this.add({ kind: "heading", title, level, section, ...(role && { role }) }, lineStart, end);
    }
    for (const { start, end } of structure.attributeLists) {
      for (const { name, offset } of referencesIn(text.slice(start, end)))
        this.add({ kind: "use", name }, start + offset);
    }
    // Only the file that lists a nav file knows that it is one, so every file that could be one has its items noted.
    if (structure.headings.every(({ section }) => section === 0) && /xref:|<<|include::/.test(text)) {
      for (const { start, end, depth } of structure.items)
        this.add({ kind: "item", depth, text: text.slice(start, Math.min(end, start + LONGEST_TITLE)) }, start);
    }
    if (title) {
      const { part } = title;
      const order = isInHeader(part, structure) ? headerEnd - 0.5 : part.end;
      this.add({ kind: "title", text: part.text.slice(0, LONGEST_TITLE) }, part.start, order);
    }
    const place = title?.part.start ?? 0;
    for (const [name, value] of impliedAttributes(text, structure, title, authors)) {
      // A value with references waits for the entries below it.
      const order = value.includes("{") ? headerEnd - 0.75 : Math.min(place - 0.1, headerEnd - 0.75);
      this.add({ kind: "entry", name, value, inHeader: true, isImplied: true }, place, order);
    }
  }

  addDirectives(): void {
    for (const directive of directivesIn(this.text)) {
      const { kind, target, content, start, end } = directive;
      const part = rangeAt(this.structure.parts, start);
      if (part?.kind === "comment") continue;
      if (kind === "include") {
        const isText = part === undefined || part.kind === "text" || part.kind === "value";
        const setting = isText ? "text" : part.subs & Subs.attributes ? "template" : "listing";
        const inHeader = start < this.headerEnd;
        const isNested = this.structure.nestedIncludes.has(start);
        const flags = { ...(inHeader && { inHeader }), ...(isNested && { isNested }) };
        // The include takes effect after the references in its target.
        this.add({ kind, target, options: content, setting, end, ...flags }, start, end - 0.5);
        for (const { name, offset } of part?.subs === Subs.none ? referencesIn(target) : [])
          this.add({ kind: "use", name }, start + "include::".length + offset);
      } else if (kind === "endif") this.add({ kind, ...(target !== "" && { names: target.toLowerCase() }) }, end);
      else if (kind === "ifeval" || target !== "") {
        this.add({ kind, condition: kind === "ifeval" ? content : target.toLowerCase() }, start, start - 0.25);
        if (guardsOneLine(directive)) this.add({ kind: "endif" }, end);
      }
    }
  }

  finish(): OutlineEvent[] {
    return this.drafts.sort((a, b) => a.order - b.order).map(({ event }) => event);
  }

  /**
   * Finds the offset of a reference in the metadata. The offset decides whether a conditional skips the reference, so a
   * mention of it in a comment must not be found instead.
   */
  private placeInMetadata(reference: string): number {
    return cached(this.metadataPlaces, reference, () => {
      const { text, structure } = this;
      const entries = structure.entries.filter(({ name }) => METADATA_ATTRIBUTES.has(name));
      const spans = [...entries, ...structure.attributeLists];
      const span = spans.find(({ start, end }) => text.slice(start, end).includes(reference));
      return Math.max(0, text.indexOf(reference, span?.start));
    });
  }

  private add(event: UnplacedEvent, offset: number, order = offset): void {
    const line = this.lines.lineOf(offset);
    const column = offset - this.lines.startOf(line) + 1;
    this.drafts.push({ order, event: Object.assign(event, { offset, line, column }) });
  }
}

/** A file above this size that is not a document counts as data, and is searched only for tag lines. */
const MAX_OTHER_BYTES = 1_000_000;

/**
 * Decodes a file and returns its outline. The outline is empty for binary data, and if the scanner fails, which
 * indexing reports later.
 */
export async function outlineOfFile(
  path: string,
  bytes: Uint8Array,
  onParsed?: (structure: Structure) => void,
): Promise<Outline> {
  const none = { events: [], tags: [], hasText: true };
  const isDocument = isDocumentName(path);
  try {
    const { text } = await decode(bytes);
    if (!isDocument && text.includes("\0")) return none;
    return isDocument || bytes.length <= MAX_OTHER_BYTES
      ? readOutline(text, isDocument, onParsed)
      : { ...none, tags: tagLinesOf(text) };
  } catch {
    return none;
  }
}
