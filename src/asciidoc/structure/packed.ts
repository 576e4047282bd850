// Packs a file's structure into one short string, so that the file is parsed only once. The string is cheap to post to
// a worker, to store and to keep in memory. It holds numbers for the parts and headings, then a space, then JSON for
// everything that is rare.

import type { DocumentInputs } from "../document.ts";
import { METADATA_ATTRIBUTES } from "../metadata/metadata.ts";
import { type Heading, isSkipped, type Part, type SourceRange, Subs, type TextStructure } from "./parts.ts";

const KINDS = ["text", "verbatim", "html", "comment", "value"] as const satisfies Part["kind"][];
const FIELDS: readonly Part["field"][] = ["body", "heading", "code", "comment", "term"];
const ROLES = [undefined, "discrete", "text"] as const satisfies Heading["role"][];

/** A number is written in this base, lowest digit first. Digits from `BASE` up say that more follow. */
const BASE = 46;
/** The digits are the characters from `#` to `~`. */
const ZERO = 35;

const decoder = new TextDecoder();

type Rest = [
  bodyStart: number,
  values: string[],
  entries: [name: string, start: number, end: number, text: string | null][],
  languages: string[],
  notices: string[],
  authorLine: SourceRange | null,
  revisionLine: SourceRange | null,
];

export function packStructure(structure: TextStructure): string {
  const digits: number[] = [];
  const values: string[] = [];
  let last = 0;
  write(digits, structure.parts.length);
  for (const part of structure.parts) {
    write(digits, part.start - last);
    write(digits, part.end - part.start);
    // The usual substitutions come first, so that most parts need one digit here.
    const subs = (part.subs + 1) & Subs.normal;
    write(digits, (subs * FIELDS.length + FIELDS.indexOf(part.field)) * KINDS.length + KINDS.indexOf(part.kind));
    if (part.kind === "value") values.push(part.text);
    last = part.end;
  }
  last = 0;
  write(digits, structure.headings.length);
  for (const { lineStart, start, end, level, section, role, opensDocument } of structure.headings) {
    write(digits, lineStart - last);
    write(digits, start - lineStart);
    write(digits, end - start);
    write(digits, section);
    write(digits, (level * ROLES.length + ROLES.indexOf(role)) * 2 + Number(opensDocument));
    last = lineStart;
  }
  const rest: Rest = [
    structure.bodyStart,
    values,
    structure.entries
      .filter(({ name }) => name === "lang" || METADATA_ATTRIBUTES.has(name))
      .map(({ name, start, end, text }) => [name, start, end, text]),
    [...structure.languages],
    [...structure.notices],
    structure.authorLine,
    structure.revisionLine,
  ];
  return `${decoder.decode(Uint8Array.from(digits))} ${JSON.stringify(rest)}`;
}

function write(digits: number[], number: number): void {
  let rest = number;
  for (; rest >= BASE; rest = Math.floor(rest / BASE)) digits.push(ZERO + BASE + (rest % BASE));
  digits.push(ZERO + rest);
}

class NumberReader {
  at = 0;

  constructor(private readonly text: string) {}

  read(): number {
    let number = 0;
    for (let weight = 1; ; weight *= BASE) {
      const digit = this.text.charCodeAt(this.at++) - ZERO;
      if (!(digit >= BASE)) return number + digit * weight;
      number += (digit - BASE) * weight;
    }
  }
}

/**
 * Unpacks a structure, which has only those attribute entries that give metadata. Returns null if the build skips what
 * was taken for the file's first text: the header then reaches further, and the file must be parsed again.
 */
export function unpackStructure(
  packed: string,
  skipped: DocumentInputs["skipped"],
  notices: Set<string>,
): TextStructure | null {
  const [bodyStart, values, entries, languages, noted, authorLine, revisionLine]: Rest = JSON.parse(
    packed.slice(packed.indexOf(" ")),
  );
  if (isSkipped(skipped, bodyStart)) return null;
  const numbers = new NumberReader(packed);
  const parts: Part[] = [];
  for (let left = numbers.read(), end = 0, value = 0; left > 0; left--) {
    const start = end + numbers.read();
    end = start + numbers.read();
    const form = numbers.read();
    const kind = KINDS[form % KINDS.length];
    const field = FIELDS[Math.floor(form / KINDS.length) % FIELDS.length];
    const subs = (Math.floor(form / (KINDS.length * FIELDS.length)) - 1) & Subs.normal;
    parts.push(
      kind === "value" ? { kind, field, start, end, text: values[value++], subs } : { kind, field, start, end, subs },
    );
  }
  const headings: Heading[] = [];
  for (let left = numbers.read(), lineStart = 0; left > 0; left--) {
    lineStart += numbers.read();
    const start = lineStart + numbers.read();
    const end = start + numbers.read();
    const section = numbers.read();
    const form = numbers.read();
    const level = Math.floor(form / (2 * ROLES.length));
    const role = ROLES[(form >> 1) % ROLES.length];
    headings.push({ lineStart, start, end, level, section, role, opensDocument: form % 2 === 1 });
  }
  for (const notice of noted) notices.add(notice);
  return {
    parts,
    entries: entries.map(([name, start, end, text]) => ({ name, start, end, text })),
    headings,
    languages: new Set(languages),
    notices,
    authorLine,
    revisionLine,
    bodyStart,
  };
}
