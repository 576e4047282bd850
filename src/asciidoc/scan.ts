// From a decoded file and its inputs to its read text and metadata, in two passes: `structure` cuts the file into
// parts, and `inline` reads the text of each. Both take time in proportion to the length of the file.

import type { Block, ScannedDocument, TextField } from "../text/document.ts";
import { keepHiddenClass } from "../util/keep-hidden-class.ts";
import { append, firstIndex, unique } from "../util/lists.ts";
import type { SourceDocument, Variation } from "./document.ts";
import { HEADER_OFFSET } from "./document.ts";
import { documentName } from "./files.ts";
import { PartReader } from "./inline/part-reader.ts";
import { readFrontMatter } from "./metadata/front-matter.ts";
import { MetadataSources } from "./metadata/metadata.ts";
import { ResolvedReferences } from "./references.ts";
import { readStructure } from "./structure/blocks.ts";
import { unpackStructure } from "./structure/packed.ts";
import type { Part, TextStructure, ValuePart } from "./structure/parts.ts";
import { isInHeader } from "./structure/parts.ts";

const LONGEST_TITLE = 1000;
/** The parts that are read again for other pages may add this many characters, plus the document's own length. */
const REREAD_ALLOWANCE = 2_000_000;
const LANGUAGE = /^[\p{L}\d][\p{L}\d+#._-]{0,39}$/u;

/** Restarts lie at least this many characters apart. */
const RESTART_GAP = 3000;

/** With a range between two of an earlier scan's `restarts`, it gives only the blocks of that range. */
export function scanDocument(
  source: SourceDocument,
  range?: { section: number; start: number; end: number },
): ScannedDocument {
  const { path, text, inputs } = source;
  const notices = new Set<string>();
  const isResumed = range !== undefined && range.section > 0;
  const frontMatter = readFrontMatter(isResumed ? "" : text, notices);
  const { skipped = [] } = inputs;
  const structure =
    (source.structure && !range && unpackStructure(source.structure, skipped, notices)) ||
    readStructure(text, isResumed ? range.start : frontMatter.end, skipped, notices, range);
  const references = keepHiddenClass(new ResolvedReferences(source, notices));
  const reader = keepHiddenClass(new PartReader(text, references));
  const expand = (value: string) => reader.expandInHeader(value);
  const sources = keepHiddenClass(new MetadataSources(text, structure, frontMatter, inputs.header ?? [], expand));
  const title = sources.title();
  const date = sources.date(path);
  const values = isResumed
    ? []
    : [...(title ? [title.part] : []), ...sources.authors(), ...sources.keywords(), ...sources.description()];
  const parts = merge(structure.parts, values, title?.replaces);
  readParts(parts, structure, reader, references, manPageSummary(text, structure), rereadsOf(parts, source, notices));
  const read = reader.out.finish();
  const named = read.blocks.filter(({ field }) => field === "title" || field === "author" || field === "keywords");
  const textsOf = (field: TextField) => textsIn(read.text, named, field);
  const languages = [...structure.languages].map((language) => expand(language).toLowerCase());
  return {
    metadata: {
      title: textsOf("title").at(0)?.slice(0, LONGEST_TITLE) ?? documentName(path),
      authors: unique(textsOf("author").map((author) => (author.includes(" ") ? author.replaceAll("_", " ") : author))),
      date,
      keywords: unique(textsOf("keywords").map((keyword) => keyword.toLowerCase())),
      languages: unique(languages.filter((language) => LANGUAGE.test(language))),
    },
    read,
    lang: structure.entries.find(({ name, skipped }) => name === "lang" && !skipped)?.text ?? null,
    restarts: restartsOf(text, structure, values),
    notices: [...notices],
  };
}

/** Apart from its caller, whose inputs have so many shapes that V8 would compile this loop again for each. */
function readParts(
  parts: readonly Part[],
  structure: TextStructure,
  reader: PartReader,
  references: ResolvedReferences,
  summary: Part | undefined,
  rereads: ReturnType<typeof rereadsOf>,
): void {
  const { headings } = structure;
  const { out } = reader;
  let nextHeading = 0;
  for (const part of parts) {
    for (; nextHeading < headings.length && headings[nextHeading].lineStart <= part.start; nextHeading++) {
      out.section = headings[nextHeading].section;
      out.level = headings[nextHeading].level;
    }
    const inHeader = isInHeader(part, structure);
    const named = part === summary ? { ...part, field: "summary" as const } : part;
    reader.readPart(named, inHeader);
    if (rereads.size === 0) continue;
    for (const { reading, variations } of rereads.get(part) ?? []) {
      references.vary(variations);
      out.reading = reading;
      reader.readPart(named, inHeader);
      references.vary([]);
      out.reading = 0;
    }
  }
}

/** The line `name - purpose` under the first heading, NAME. */
function manPageSummary(text: string, { headings, parts }: TextStructure): Part | undefined {
  const first = headings.find(({ section }) => section === 1);
  if (!first || text.slice(first.start, first.end).toLowerCase() !== "name") return undefined;
  const line = parts[firstIndex(parts.length, (at) => parts[at].start > first.end)];
  return line?.field === "body" && /\s[-–—]\s/.test(text.slice(line.start, line.end)) ? line : undefined;
}

/** Below all metadata, a heading that lies in no block reads the same whatever stands above it. */
function restartsOf(text: string, { headings }: TextStructure, values: readonly ValuePart[]): number[] {
  const restarts: number[] = [];
  let last = values.reduce((end, value) => Math.max(end, value.end), 0);
  for (const { section, lineStart, role } of headings) {
    if (section < 2 || role !== undefined || text[lineStart - 1] !== "\n" || lineStart < last + RESTART_GAP) continue;
    restarts.push(section, lineStart);
    last = lineStart;
  }
  return restarts;
}

/** The parts that other pages read differently, each with its distinct sets of variations. */
function rereadsOf(parts: readonly Part[], { text, inputs }: SourceDocument, notices: Set<string>) {
  const rereads = new Map<Part, { reading: number; variations: Variation[] }[]>();
  if (inputs.otherReadings === undefined) return rereads;
  const title = parts.find(({ field }) => field === "title");
  // A first heading that stands in for the title is two parts at one place.
  const own = parts.filter((part) => part.kind !== "value");
  const known = new Set<string>();
  let allowance = REREAD_ALLOWANCE + text.length;
  for (const [at, variations] of inputs.otherReadings.entries()) {
    const byPart = new Map<Part, Variation[]>();
    for (const variation of variations) {
      const [offset] = variation;
      const part = offset === HEADER_OFFSET ? title : own[firstIndex(own.length, (at) => own[at].end > offset)];
      if (part && (part.start <= offset || part === title)) append(byPart, part, variation);
    }
    for (const [part, inPart] of byPart) {
      if (known.size === known.add(JSON.stringify(inPart)).size) continue;
      allowance -= part.end - part.start;
      if (allowance >= 0) append(rereads, part, { reading: at + 1, variations: inPart });
      else notices.add("Pages read it in too many ways, so it is not found by the words of all of them.");
    }
  }
  return rereads;
}

/** Puts the metadata values in their places among the parts, and leaves out the heading that the title replaces. */
function merge(parts: readonly Part[], values: ValuePart[], replaced = -1): Part[] {
  values.sort((a, b) => a.start - b.start);
  const merged: Part[] = [];
  let next = 0;
  for (const part of parts) {
    while (next < values.length && values[next].start < part.end) merged.push(values[next++]);
    if (part.kind !== "text" || part.start !== replaced) merged.push(part);
  }
  return merged.concat(values.slice(next));
}

function textsIn(text: string, blocks: readonly Block[], field: TextField): string[] {
  const texts: string[] = [];
  for (const block of blocks) {
    if (block.field === field) texts.push(text.slice(block.start, block.end).replace(/\s+/g, " ").trim());
  }
  return texts.filter((found) => found !== "");
}
