// The attributes in force at one point of a build.

import { expandReferences } from "../asciidoc/substitute.ts";
import { BUILT_IN_SOURCE } from "./user-attributes.ts";

export interface Attribute {
  /** Null when it is unset. */
  readonly value: string | null;
  /** The path of the file that gave it, `FROM_USER` or `BUILT_IN_SOURCE`. */
  readonly source: string;
}

export type AttributeMap = ReadonlyMap<string, Attribute>;

/** What a document's build gives it. The document cannot change a hard value, and can change a soft one. */
export interface BuildAttributes {
  readonly hard: AttributeMap;
  readonly soft: AttributeMap;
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

/** As on Asciidoctor's command line, an `@` after a name or a value makes it soft, and a `!` unsets. */
export function splitBySoftness(source: string, entries: Iterable<readonly [string, string | null]>): BuildAttributes {
  const hard = new Map<string, Attribute>();
  const soft = new Map<string, Attribute>();
  for (const [written, text] of entries) {
    const name = written.replace(/[!@]/g, "").toLowerCase();
    const lookUp = (other: string) => (hard.get(other) ?? soft.get(other))?.value ?? undefined;
    const value = text === null || written.includes("!") ? null : expandReferences(text.replace(/@$/, ""), lookUp);
    (written.endsWith("@") || text?.endsWith("@") ? soft : hard).set(name, { value, source });
  }
  return { hard, soft };
}

export const BUILT_IN = attributesFrom(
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
    asciidoctor: "",
    "asciidoctor-version": "2.0.23",
    backend: "html5",
    "backend-html5": "",
    basebackend: "html",
    "basebackend-html": "",
    "note-caption": "Note",
    "tip-caption": "Tip",
    "important-caption": "Important",
    "warning-caption": "Warning",
    "caution-caption": "Caution",
    outfilesuffix: ".html",
  }),
);

/** Asciidoctor fills these from the clock or the machine. They get no value here, and that is no problem. */
export const OF_THE_BUILD_RUN = /^(?:(?:doc|local)(?:date|time|datetime|year)|user-home|docfilesuffix)$/;

export class AttributeScope {
  /** The entries of the files that have been read so far. */
  readonly defined = new Map<string, Attribute>();
  /** The entries in branches that are left out. They serve the text of such branches, which is indexed too. */
  readonly inSkippedBranches = new Map<string, Attribute>();
  /** The build of the document being read, and then that of the book that includes it. */
  builds: readonly BuildAttributes[] = [];
  private readonly journal: (readonly [string, Attribute | undefined])[] = [];

  get(name: string): Attribute | undefined {
    return this.fromBuild("hard", name) ?? this.defined.get(name) ?? this.fromBuild("soft", name) ?? BUILT_IN.get(name);
  }

  value(name: string): string | undefined {
    return this.get(name)?.value ?? undefined;
  }

  define(name: string, attribute: Attribute | undefined): void {
    this.journal.push([name, this.defined.get(name)]);
    this.set(name, attribute);
  }

  /** Runs `work`, and then takes back what it defined. */
  temporarily(work: () => void): void {
    const start = this.journal.length;
    work();
    for (const [name, before] of this.journal.splice(start).reverse()) this.set(name, before);
  }

  private set(name: string, attribute: Attribute | undefined): void {
    if (attribute === undefined) this.defined.delete(name);
    else this.defined.set(name, attribute);
  }

  private fromBuild(strength: keyof BuildAttributes, name: string): Attribute | undefined {
    for (const build of this.builds) {
      const found = build[strength].get(name);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}
