// Chooses where a document's title, authors, date, keywords and description come from. Each may be given by the header,
// an attribute, the front matter or an included file.

import type { TextField } from "../../text/document.ts";
import { append } from "../../util/lists.ts";
import type { DocumentInputs } from "../document.ts";
import { baseName } from "../files.ts";
import { parseRevision } from "../structure/header.ts";
import {
  type AttributeEntry,
  isSkipped,
  type SourceRange,
  Subs,
  type TextStructure,
  type Value,
  type ValuePart,
} from "../structure/parts.ts";
import { authorNames } from "./authors.ts";
import { readDate, readDateOfName } from "./dates.ts";
import type { FrontMatter } from "./front-matter.ts";
import { splitValue, unbracket, unquote } from "./values.ts";

const AUTHOR_ATTRIBUTES = ["author", "authors", "page-author", "page-authors", "jbake-author"];
const DATE_ATTRIBUTES = ["date", "page-date", "jbake-date"];
const KEYWORD_ATTRIBUTES = new Set(["keywords", "tags", "page-tags", "jbake-tags", "awestruct-tags"]);
const DESCRIPTION_ATTRIBUTES = ["description", "page-description", "jbake-description"];
const DESCRIPTION_KEYS = ["description", "synopsis", "summary", "excerpt"];
const BETWEEN_COMMAS = /\s?"[^"]*"|[^,]+/g;
const WORDS = /\S+/g;
/** A value longer than this is not taken for a list of authors or keywords. */
const LONGEST_LIST = 20_000;

/** The attributes that give metadata. An included header hands these to its document. */
export const METADATA_ATTRIBUTES: ReadonlySet<string> = new Set([
  "doctitle",
  "revdate",
  ...AUTHOR_ATTRIBUTES,
  ...DATE_ATTRIBUTES,
  ...KEYWORD_ATTRIBUTES,
  ...DESCRIPTION_ATTRIBUTES,
]);

export interface DocumentTitle {
  readonly part: ValuePart;
  /** The offset of the heading that serves only as the title, or -1. */
  readonly replaces: number;
  /** True if the document has no title, so that its first heading stands in. */
  readonly isFirstHeading: boolean;
}

export class MetadataSources {
  /** The values from the files that the header includes, by attribute name. */
  private readonly included: ReadonlyMap<string, Value>;
  /** The entries that have a value, by attribute name. */
  private readonly entries = new Map<string, AttributeEntry[]>();

  /** `expand` resolves references with the attributes of the header. */
  constructor(
    private readonly text: string,
    private readonly structure: TextStructure,
    private readonly frontMatter: FrontMatter,
    private readonly inputs: DocumentInputs,
    private readonly expand: (text: string) => string,
  ) {
    this.included = new Map(inputs.header?.map(([name, text, start, end]) => [name, { text, start, end }]));
    for (const entry of structure.entries) if (entry.text) append(this.entries, entry.name, entry);
  }

  title(): DocumentTitle | null {
    const { headings } = this.structure;
    const opening = this.preferTaken(headings.filter((heading) => heading.opensDocument));
    const own =
      this.valueAt(opening) ??
      this.ownAttribute("doctitle") ??
      this.key(["title"]).at(0) ??
      this.included.get("doctitle");
    const value = own ?? this.valueAt(this.preferTaken(headings));
    if (!value) return null;
    return { part: part("title", unquote(value), Subs.normal), replaces: opening?.start ?? -1, isFirstHeading: !own };
  }

  authors(): ValuePart[] {
    const line = this.valueAt(this.structure.authorLine);
    let names = line ? this.split(line, authorNames) : [];
    for (const attribute of AUTHOR_ATTRIBUTES) {
      const value = names.length === 0 && this.attribute([attribute]);
      if (value) names = this.split(value, authorNames);
    }
    if (names.length === 0) names = this.key(["author", "authors"]).flatMap((value) => this.split(value, authorNames));
    return names.map((name) => part("author", name, Subs.normal));
  }

  keywords(): ValuePart[] {
    const byCommas = (value: Value) => splitValue(unbracket(unquote(value)), BETWEEN_COMMAS);
    const keywords = this.structure.entries
      .filter((entry) => entry.text && KEYWORD_ATTRIBUTES.has(entry.name))
      .map((entry) => this.entryValue(entry))
      .concat([...this.included].flatMap(([name, value]) => (KEYWORD_ATTRIBUTES.has(name) ? [value] : [])))
      .flatMap((value) => this.split(value, byCommas));
    const tags = this.frontMatter.fields.get("tags");
    const listed = tags?.values.flatMap((value) => {
      if (tags.isList) return [value];
      return this.split(value, /^\[|,/.test(value.text) ? byCommas : (words) => splitValue(words, WORDS));
    });
    return [...(listed ?? []), ...keywords].map((keyword) => part("keywords", keyword, Subs.entities));
  }

  description(): ValuePart[] {
    const value = this.attribute(DESCRIPTION_ATTRIBUTES) ?? this.key(DESCRIPTION_KEYS).at(0);
    return value ? [part("description", unquote(value), Subs.normal)] : [];
  }

  date(path: string): string | null {
    const revision = this.valueAt(this.structure.revisionLine);
    const sources = [
      this.attribute(["revdate"])?.text,
      revision && parseRevision(revision.text).date,
      ...DATE_ATTRIBUTES.map((name) => this.attribute([name])?.text),
      this.key(["date"]).at(0)?.text,
    ];
    const { notices } = this.structure;
    for (const source of sources) {
      const written = source ? this.expand(source) : "";
      // A build supplies values such as `{docdate}`.
      if (written === "" || written.includes("{")) continue;
      const parsed = readDate(written);
      if (parsed.date !== null) return parsed.date;
      const cause = parsed.ambiguous ? "could have the day or the month first" : "does not name a day";
      notices.add(`The date "${written.slice(0, 60)}" ${cause}, so it was left out. Write it as YYYY-MM-DD.`);
    }
    const named = readDateOfName(baseName(path));
    if (named.date === null && named.ambiguous) {
      notices.add("The date in its name could have the day or the month first, so it was left out.");
    }
    return named.date;
  }

  /**
   * Splits a list before expanding its references, to keep exact offsets, and again afterwards, because a reference may
   * hold a list.
   */
  private split(list: Value, splitter: (value: Value) => Value[]): Value[] {
    if (list.text.length > LONGEST_LIST) return [];
    return splitter(list)
      .flatMap((item) => (item.text.includes("{") ? splitter({ ...item, text: this.expand(item.text) }) : [item]))
      .filter((item) => !/^\{[\w-]+\}$/.test(item.text));
  }

  private valueAt(span: SourceRange | null | undefined): Value | undefined {
    return span ? { start: span.start, end: span.end, text: this.text.slice(span.start, span.end) } : undefined;
  }

  private attribute(names: readonly string[]): Value | undefined {
    for (const name of names) {
      const value = this.ownAttribute(name) ?? this.included.get(name);
      if (value) return value;
    }
    return undefined;
  }

  private ownAttribute(name: string): Value | undefined {
    const entry = this.preferTaken(this.entries.get(name) ?? []);
    return entry && this.entryValue(entry);
  }

  /** Returns the first heading or entry that no conditional skips, or else the very first. */
  private preferTaken<Item extends SourceRange>(items: readonly Item[]): Item | undefined {
    return items.find(({ start }) => !isSkipped(this.inputs.skipped, start)) ?? items[0];
  }

  /** Blanks stand in for the marks that continue a line, so that every word keeps its offset. */
  private entryValue({ start, end }: SourceRange): Value {
    return { start, end, text: this.text.slice(start, end).replace(/ [\\+](?=[ \t]*\n)/g, "  ") };
  }

  private key(names: readonly string[]): readonly Value[] {
    return names.map((name) => this.frontMatter.fields.get(name)?.values).find((values) => values?.length) ?? [];
  }
}

function part(field: TextField, { text, start, end }: Value, subs: number): ValuePart {
  return { kind: "value", field, start, end, text, subs: subs & ~Subs.lines };
}
