// The scanner turns a decoded file and its inputs into metadata and read text, which is the text without markup. It
// makes two passes: `structure` cuts the file into parts such as paragraphs and cells, and `inline` reads the text of
// each part. Both take time in proportion to the length of the file.

import type { ReadText, ScannedDocument, TextField } from "../text/document.ts";
import { keepHiddenClass } from "../util/keep-hidden-class.ts";
import { append, firstIndex, unique } from "../util/lists.ts";
import { rangeAt } from "../util/offsets.ts";
import { HEADER_OFFSET, type SourceDocument, type Variation } from "./document.ts";
import { documentName } from "./files.ts";
import { PartReader } from "./inline/part-reader.ts";
import { readFrontMatter } from "./metadata/front-matter.ts";
import { MetadataSources } from "./metadata/metadata.ts";
import { ResolvedReferences } from "./references.ts";
import { readStructure } from "./structure/blocks.ts";
import { packStructure, unpackStructure } from "./structure/packed.ts";
import { isInHeader, isSkipped, type Part, type TextStructure, type ValuePart } from "./structure/parts.ts";

const LONGEST_TITLE = 1000;
/** The parts that are read again for other variants may add this many characters, plus the document's own length. */
const REREAD_ALLOWANCE = 2_000_000;
const LANGUAGE = /^[\p{L}\d][\p{L}\d+#._-]{0,39}$/u;

/**
 * A section with less text than this is read together with those after it, because its snippet may have to come from
 * them.
 */
export const SHORTEST_TEXT = 200;

type Layout = ReturnType<typeof layOut>;

export function scanDocument(source: SourceDocument): ScannedDocument {
  const notices = new Set<string>();
  const references = keepHiddenClass(new ResolvedReferences(source, notices));
  const reader = keepHiddenClass(new PartReader(source.text, references));
  const layout = layOut(source, reader, notices);
  const read = readParts(layout.parts, layout, reader, references);
  const named = read.blocks.filter(({ field }) => field === "title" || field === "author" || field === "keywords");
  const textsOf = (field: TextField) =>
    named
      .filter((block) => block.field === field)
      .map(({ start, end }) => read.text.slice(start, end).replace(/\s+/g, " ").trim())
      .filter((text) => text !== "");
  const { skipped } = source.inputs;
  const lang = layout.structure.entries.find(({ name, start }) => name === "lang" && !isSkipped(skipped, start));
  return {
    metadata: {
      title: textsOf("title").at(0)?.slice(0, LONGEST_TITLE) ?? documentName(source.path),
      authors: unique(textsOf("author").map((author) => (author.includes(" ") ? author.replaceAll("_", " ") : author))),
      date: layout.date,
      keywords: unique(textsOf("keywords").map((keyword) => keyword.toLowerCase())),
      languages: unique(layout.languages.filter((language) => LANGUAGE.test(language))),
    },
    read,
    lang: lang?.text ?? null,
    structure: layout.packed,
    notices: [...notices],
  };
}

/**
 * Returns a function that reads one section. If that section has almost no text, the function also reads on until it
 * has enough.
 */
export function sectionScanner(source: SourceDocument): (section: number) => ReadText {
  const newReader = () => {
    const references = new ResolvedReferences(source, new Set());
    return [new PartReader(source.text, references), references] as const;
  };
  const layout = layOut(source, newReader()[0], new Set());
  const { parts, structure } = layout;
  const { headings } = structure;
  const firstPartOf = (section: number) => {
    const start = headings[firstIndex(headings.length, (at) => headings[at].section >= section)]?.lineStart;
    return section === 0 ? 0 : firstIndex(parts.length, (at) => parts[at].start >= start);
  };
  return (section) => {
    const first = firstPartOf(section);
    let end = first;
    for (let next = section + 1, length = 0; length < SHORTEST_TEXT && end < parts.length; next++) {
      for (const until = firstPartOf(next); end < until; end++)
        if (parts[end].field === "body" || parts[end].field === "code") length += parts[end].end - parts[end].start;
    }
    return readParts(parts.slice(first, end), layout, ...newReader());
  };
}

/** Returns a file's parts with its metadata in their places, which is all that the second pass needs. */
function layOut(source: SourceDocument, reader: PartReader, notices: Set<string>) {
  const { path, text, inputs } = source;
  const frontMatter = readFrontMatter(text, notices);
  const kept = source.structure && unpackStructure(source.structure, inputs.skipped, notices);
  const structure = kept || readStructure(text, frontMatter.end, inputs.skipped, notices);
  const packed = (kept && source.structure) || packStructure(structure);
  const expand = (value: string) => reader.expandInHeader(value);
  const sources = keepHiddenClass(new MetadataSources(text, structure, frontMatter, inputs, expand));
  const title = sources.title();
  const date = sources.date(path);
  const values = [
    ...(title ? [title.part] : []),
    ...sources.authors(),
    ...sources.keywords(),
    ...sources.description(),
  ];
  const parts = merge(structure.parts, values, title?.replaces);
  return {
    structure,
    packed,
    parts,
    summary: manPageSummary(text, structure),
    rereads: rereadsOf(parts, source, notices),
    date,
    languages: [...structure.languages].map((language) => expand(language).toLowerCase()),
  };
}

/**
 * Runs the inline pass. It is a function of its own because its callers' inputs have so many shapes that V8 would
 * compile the loop again for each.
 */
function readParts(
  parts: readonly Part[],
  { structure, summary, rereads }: Layout,
  reader: PartReader,
  references: ResolvedReferences,
): ReadText {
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
    for (const { variant, variations } of rereads.get(part) ?? []) {
      references.vary(variations);
      out.variant = variant;
      reader.readPart(named, inHeader);
      references.vary([]);
      out.variant = 0;
    }
  }
  return out.finish();
}

/** Finds a man page's `name - purpose` line, which stands under its first heading, NAME. */
function manPageSummary(text: string, { headings, parts }: TextStructure): Part | undefined {
  const first = headings.find(({ section }) => section === 1);
  if (!first || text.slice(first.start, first.end).toLowerCase() !== "name") return undefined;
  const line = parts[firstIndex(parts.length, (at) => parts[at].start > first.end)];
  return line?.field === "body" && /\s[-–—]\s/.test(text.slice(line.start, line.end)) ? line : undefined;
}

/**
 * Returns the parts whose text differs in other variants of the document, each with its distinct sets of variations.
 */
function rereadsOf(parts: readonly Part[], { text, inputs }: SourceDocument, notices: Set<string>) {
  const rereads = new Map<Part, { variant: number; variations: Variation[] }[]>();
  if (inputs.otherVariants === undefined) return rereads;
  const title = parts.find(({ field }) => field === "title");
  // A first heading that stands in for the title is two parts at one place.
  const own = parts.filter((part) => part.kind !== "value");
  const known = new Set<string>();
  let allowance = REREAD_ALLOWANCE + text.length;
  for (const [at, variations] of inputs.otherVariants.entries()) {
    const byPart = new Map<Part, Variation[]>();
    for (const variation of variations) {
      const [offset] = variation;
      const part = offset === HEADER_OFFSET ? title : rangeAt(own, offset);
      if (part) append(byPart, part, variation);
    }
    for (const [part, inPart] of byPart) {
      if (known.size === known.add(JSON.stringify(inPart)).size) continue;
      allowance -= part.end - part.start;
      if (allowance >= 0) append(rereads, part, { variant: at + 1, variations: inPart });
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
