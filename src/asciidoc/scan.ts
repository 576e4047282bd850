// From a decoded file to its read text and metadata, in two passes: `structure` cuts the file into parts, and `inline`
// reads the text of each. Both take time in proportion to the length of the file, whatever is in it.

import { keepHiddenClass } from "../util/keep-hidden-class.ts";
import { AttributeTable } from "./attributes.ts";
import type { Block, ScannedDocument, SourceDocument, TextField } from "./document.ts";
import { baseName, withoutEnding } from "./files.ts";
import { PartReader } from "./inline/part-reader.ts";
import { readFrontMatter } from "./metadata/front-matter.ts";
import { MetadataSources } from "./metadata/metadata.ts";
import { readStructure } from "./structure/blocks.ts";
import { parseRevision } from "./structure/header.ts";
import type { Part, Structure, ValuePart } from "./structure/parts.ts";

const LONGEST_TITLE = 1000;
const LANGUAGE = /^[\p{L}\d][\p{L}\d+#._-]{0,39}$/u;

export function scanDocument(source: SourceDocument): ScannedDocument {
  const { path, text } = source;
  const name = withoutEnding(baseName(path)) || baseName(path);
  const notices = new Set<string>();
  const frontMatter = readFrontMatter(text, notices);
  const structure = readStructure(text, frontMatter.end, notices);

  // A title may refer to attributes that are defined below it, so metadata has a table of its own.
  let header: AttributeTable | undefined;
  const headerAttributes = () => (header ??= readHeaderAttributes(source, structure));
  const expand = (value: string) => {
    if (!value.includes("{")) return value;
    headerAttributes().noteReferences(value);
    return headerAttributes().expand(value);
  };
  const sources = keepHiddenClass(new MetadataSources(text, structure, frontMatter, expand));
  const title = sources.title();
  const authors = sources.authors();
  const date = sources.date(path);
  const values = [...(title ? [title.part] : []), ...authors, ...sources.keywords(), ...sources.description()];

  const attributes = new AttributeTable(source.inherited, text.length, notices);
  attributes.imply("docname", name);
  defineFromHeader(attributes, text, structure, title?.part, authors);
  const reader = keepHiddenClass(new PartReader(text, attributes));
  for (const part of merge(structure.parts, values)) {
    if (part.kind === "text" && part.start === title?.replaces) continue;
    const isInHeader = part.kind === "value" && (structure.bodyStart < 0 || part.start < structure.bodyStart);
    reader.attributes = isInHeader && text.slice(part.start, part.end).includes("{") ? headerAttributes() : attributes;
    reader.readPart(part);
  }
  const read = reader.out.finish();

  const named = read.blocks.filter(({ field }) => field === "title" || field === "author" || field === "keywords");
  const textsOf = (field: TextField) => textsIn(read.text, named, field);
  const languages = [...structure.languages].map((language) => {
    attributes.noteReferences(language);
    return attributes.expand(language).toLowerCase();
  });
  return {
    metadata: {
      title: textsOf("title").at(0)?.slice(0, LONGEST_TITLE) ?? name,
      authors: unique(textsOf("author").map((author) => (author.includes(" ") ? author.replaceAll("_", " ") : author))),
      date,
      keywords: unique(textsOf("keywords").map((keyword) => keyword.toLowerCase())),
      languages: unique(languages.filter((language) => LANGUAGE.test(language))),
    },
    read,
    dependencies: { wanted: unique([...(header?.wanted ?? []), ...attributes.wanted]), includes: [...reader.includes] },
    notices: [...notices],
  };
}

function readHeaderAttributes({ text, inherited }: SourceDocument, structure: Structure): AttributeTable {
  const attributes = new AttributeTable(inherited, text.length, structure.notices);
  const title = structure.headings.find((heading) => heading.opensDocument);
  if (title && !text.slice(title.start, title.end).includes("{")) {
    attributes.define("doctitle", text.slice(title.start, title.end), false);
  }
  for (const entry of structure.entries) {
    if (structure.bodyStart >= 0 && entry.start > structure.bodyStart) break;
    attributes.define(entry.name, entry.text, entry.skipped);
  }
  return attributes;
}

/** The attributes that the title, author and revision lines imply. */
function defineFromHeader(
  attributes: AttributeTable,
  text: string,
  { revisionLine }: Structure,
  title: ValuePart | undefined,
  authors: readonly ValuePart[],
): void {
  const revision = revisionLine && parseRevision(text.slice(revisionLine.start, revisionLine.end));
  const implied = [
    ["doctitle", title?.text],
    ["author", authors.at(0)?.text],
    ["authors", authors.map((author) => author.text).join(", ")],
    ["revnumber", revision?.number],
    ["revdate", revision?.date],
  ] as const;
  for (const [name, value] of implied) if (value) attributes.imply(name, value);
}

/** Puts the metadata values in their places among the parts. */
function merge(parts: readonly Part[], values: ValuePart[]): Part[] {
  values.sort((a, b) => a.start - b.start);
  const merged: Part[] = [];
  let next = 0;
  for (const part of parts) {
    while (next < values.length && values[next].start < part.end) merged.push(values[next++]);
    merged.push(part);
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

function unique(texts: readonly string[]): string[] {
  return [...new Set(texts)];
}
