// Attributes, and those that every build has.

import { expandReferences } from "../asciidoc/substitute.ts";
import { LONGEST_REFERRED_VALUE } from "./limits.ts";
import { BUILT_IN_SOURCE } from "./user-attributes.ts";

export interface Attribute {
  /** Null when it is unset. */
  readonly value: string | null;
  /** The path of the file that gave it, `FROM_USER` or `BUILT_IN_SOURCE`. */
  readonly source: string;
  /** Whether its entry stands in a skipped branch. Only such branches see it. */
  readonly isSkipped?: boolean;
  /** Only for a site: the values from outside the documents that it is made of. */
  readonly secrets?: readonly string[];
}

export type AttributeMap = ReadonlyMap<string, Attribute>;

/** What a document's build gives it. The document cannot change a hard value, and can change a soft one. */
export interface BuildAttributes {
  readonly hard: AttributeMap;
  readonly soft: AttributeMap;
  /** Values that the build probably lacks. They only serve names that have no other. */
  readonly fallback?: AttributeMap;
}

/** `over` wins, also where it is soft and `under` is hard. */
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

/** A later map wins. */
export function mergeAttributes(...maps: readonly AttributeMap[]): AttributeMap {
  const filled = maps.filter(({ size }) => size > 0);
  return filled.length === 1 ? filled[0] : new Map(filled.flatMap((map) => [...map]));
}

/** For values that are defined outside any page. They may refer only to short ones, or they could double each other. */
export function expandValue(text: string, lookUp: (name: string) => string | undefined): string {
  return expandReferences(text, (name) => {
    const value = lookUp(name);
    return value !== undefined && value.length <= LONGEST_REFERRED_VALUE ? value : undefined;
  });
}

/** As on Asciidoctor's command line, an `@` after a name or a value makes it soft, and a `!` unsets. */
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

/** Asciidoctor replaces these, but a conditional does not find them set. */
export const CHARACTERS = attributesFrom(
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

/** The build fills these from the clock, the machine or Git. They get no value here, and that is no problem. */
export const OF_THE_BUILD_RUN =
  /^(?:(?:doc|local)(?:date|time|datetime|year)|user-home|safe-mode-\w+|authorcount|page-origin-[\w-]+|page-edit-url|gradle-[\w-]+)$/;

/** Asciidoctor reads these itself when it renders, so no document names them. */
export const RENDER_SETTINGS = [
  ..."compat-mode experimental hardbreaks hardbreaks-option hide-uri-scheme idprefix idseparator imagesdir lang".split(
    " ",
  ),
  ..."numbered partnums sectids sectnums sectnumlevels source-language stem tabsize xrefstyle".split(" "),
  ..."table-frame table-grid table-stripes listing-caption chapter-signifier part-signifier".split(" "),
  ...Object.entries(LABELS).flatMap(([kind, labels]) => labels.map((label) => `${label.toLowerCase()}-${kind}`)),
];
