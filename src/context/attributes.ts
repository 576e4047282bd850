// Defines how attribute values are represented and merged, and the attributes that Asciidoctor sets in every build.

import { expandReferences } from "../asciidoc/substitute.ts";
import { LONGEST_REFERRED_VALUE } from "./limits.ts";
import { BUILT_IN_SOURCE } from "./user-attributes.ts";

export interface Attribute {
  /** The value is null when the attribute is explicitly unset. */
  readonly value: string | null;
  /** The path of the file that set the value, or else `FROM_USER` or `BUILT_IN_SOURCE`. */
  readonly source: string;
  /** True if the entry stands in a skipped branch. Such a value is visible only in other skipped branches. */
  readonly isSkipped?: boolean;
  /** Set only while publishing a site: the values from outside the documents that this value was made of. */
  readonly secrets?: readonly string[];
}

export type AttributeMap = ReadonlyMap<string, Attribute>;

/** Returns an attribute's value, or undefined if it has none. */
export type ValueLookUp = (name: string) => string | undefined;

/** The attributes that a build gives a document. The document can override a soft value, but not a hard one. */
export interface BuildAttributes {
  readonly hard: AttributeMap;
  readonly soft: AttributeMap;
  /** Values that the build probably does not pass. They are guesses for names that have no other value. */
  readonly fallback?: AttributeMap;
}

/** Combines two sets of attributes. A value in `over` wins, even if it is soft and the one in `under` is hard. */
export function overlay(under: BuildAttributes, over: BuildAttributes): BuildAttributes {
  const kept = new Map([...under.hard].filter(([name]) => !over.soft.has(name)));
  return { hard: mergeAttributes(kept, over.hard), soft: mergeAttributes(under.soft, over.soft) };
}

export function attributesFrom(
  source: string,
  values: Iterable<readonly [string, string | null]>,
): Map<string, Attribute> {
  return new Map(Array.from(values, ([name, value]) => [name.toLowerCase(), { value, source }]));
}

/** Merges maps so that a later one wins. The result may be one of the arguments, and must not be changed. */
export function mergeAttributes(...maps: readonly AttributeMap[]): AttributeMap {
  const filled = maps.filter(({ size }) => size > 0);
  return filled.length === 1 ? filled[0] : new Map(filled.flatMap((map) => [...map]));
}

/**
 * Expands the references in a value that is defined outside any page. References to long values stay as written,
 * because a chain of values that each double the last would otherwise grow exponentially.
 */
export function expandValue(text: string, lookUp: ValueLookUp): string {
  return expandReferences(text, (name) => {
    const value = lookUp(name);
    return value !== undefined && value.length <= LONGEST_REFERRED_VALUE ? value : undefined;
  });
}

/**
 * Reads attributes as Asciidoctor's command line does: an `@` after a name or value makes it soft, and a `!` unsets it.
 */
export function splitBySoftness(source: string, entries: Iterable<readonly [string, string | null]>): BuildAttributes {
  const hard = new Map<string, Attribute>();
  const soft = new Map<string, Attribute>();
  for (const [written, text] of entries) {
    const name = written.replace(/[!@]/g, "").toLowerCase();
    const lookUp = (other: string) => (hard.get(other) ?? soft.get(other))?.value ?? undefined;
    const value = text === null || written.includes("!") ? null : expandValue(text.replace(/@$/, ""), lookUp);
    (written.endsWith("@") || text?.endsWith("@") ? soft : hard).set(name, { value, source });
  }
  return { hard, soft };
}

/** Asciidoctor replaces references to these characters, but `ifdef` does not see them as set. */
export const CHARACTER_ATTRIBUTES = attributesFrom(
  BUILT_IN_SOURCE,
  Object.entries({
    amp: "&",
    apos: "'",
    asterisk: "*",
    backslash: "\\",
    backtick: "`",
    blank: "",
    brvbar: "¦",
    caret: "^",
    cpp: "C++",
    cxx: "C++",
    deg: "°",
    empty: "",
    endsb: "]",
    gt: ">",
    ldquo: "“",
    lsquo: "‘",
    lt: "<",
    nbsp: "\u00A0",
    plus: "+",
    pp: "++",
    quot: '"',
    rdquo: "”",
    rsquo: "’",
    sp: " ",
    startsb: "[",
    tilde: "~",
    "two-colons": "::",
    "two-semicolons": ";;",
    vbar: "|",
    wj: "",
    zwsp: "",
  }),
);

const LABELS = {
  caption: ["Appendix", "Caution", "Example", "Figure", "Important", "Note", "Table", "Tip", "Warning"],
  refsig: ["Appendix", "Chapter", "Part", "Section"],
};

export const BUILT_IN = attributesFrom(BUILT_IN_SOURCE, [
  ...Object.entries(LABELS).flatMap(([kind, labels]) => labels.map((label) => [`${label}-${kind}`, label] as const)),
  ...Object.entries({
    asciidoctor: "",
    "asciidoctor-version": "2.0.23",
    "attribute-missing": "skip",
    backend: "html5",
    "backend-html5": "",
    basebackend: "html",
    "basebackend-html": "",
    doctype: "article",
    filetype: "html",
    "filetype-html": "",
    htmlsyntax: "html",
    outfilesuffix: ".html",
    sectids: "",
    "toc-title": "Table of Contents",
    "version-label": "Version",
  }),
]);

/**
 * Matches the names that a build fills from the clock, the machine or Git. They have no value here, and are never
 * reported.
 */
export const RUNTIME_ATTRIBUTES =
  /^(?:(?:doc|local)(?:date|time|datetime|year)|user-home|safe-mode-\w+|authorcount|page-origin-[\w-]+|page-edit-url|gradle-[\w-]+)$/;

/**
 * The attributes that Asciidoctor reads by itself while rendering, so the reader needs them although no text refers to
 * them.
 */
export const RENDER_SETTINGS = [
  ..."compat-mode experimental hardbreaks hardbreaks-option hide-uri-scheme idprefix idseparator imagesdir lang".split(
    " ",
  ),
  ..."numbered partnums sectids sectnums sectnumlevels source-language stem tabsize xrefstyle".split(" "),
  ..."table-frame table-grid table-stripes listing-caption chapter-signifier part-signifier".split(" "),
  ...Object.entries(LABELS).flatMap(([kind, labels]) => labels.map((label) => `${label.toLowerCase()}-${kind}`)),
];
