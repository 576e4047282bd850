// A file's structure is parsed for its outline, and needed again for its index, perhaps on another thread. In between
// it is one string, which costs little to post and to hold.

import type { DocumentInputs } from "../document.ts";
import type { Heading, Part, Span, Structure, TextStructure } from "./parts.ts";
import { isSkipped } from "./parts.ts";

const KINDS = ["text", "verbatim", "html", "comment", "value"] as const satisfies Part["kind"][];
const FIELDS: readonly Part["field"][] = ["body", "heading", "code", "comment", "term"];
const ROLES = [undefined, "discrete", "text"] as const satisfies Heading["role"][];

type Packed = [
  /** For each: the gap before it, its length, and its kind, field and substitutions as bits. */
  parts: number[],
  values: string[],
  headings: [
    lineStart: number,
    start: number,
    end: number,
    level: number,
    section: number,
    role: number,
    opens: 0 | 1,
  ][],
  entries: [name: string, start: number, end: number, text: string | null][],
  languages: string[],
  notices: string[],
  authorLine: Span | null,
  revisionLine: Span | null,
  bodyStart: number,
];

export function packStructure(structure: Structure): string {
  const parts: number[] = [];
  const values: string[] = [];
  let last = 0;
  for (const part of structure.parts) {
    const bits = (part.subs << 6) | (FIELDS.indexOf(part.field) << 3) | KINDS.indexOf(part.kind);
    parts.push(part.start - last, part.end - part.start, bits);
    if (part.kind === "value") values.push(part.text);
    last = part.end;
  }
  const packed: Packed = [
    parts,
    values,
    structure.headings.map(({ lineStart, start, end, level, section, role, opensDocument }) => [
      lineStart,
      start,
      end,
      level,
      section,
      ROLES.indexOf(role),
      opensDocument ? 1 : 0,
    ]),
    structure.entries.map(({ name, start, end, text }) => [name, start, end, text]),
    [...structure.languages],
    [...structure.notices],
    structure.authorLine,
    structure.revisionLine,
    structure.bodyStart,
  ];
  return JSON.stringify(packed);
}

/** Null when a build skips the file's first text, since its header then reaches further and parses differently. */
export function unpackStructure(
  json: string,
  skipped: NonNullable<DocumentInputs["skipped"]>,
  notices: Set<string>,
): TextStructure | null {
  const [numbers, values, headings, entries, languages, noted, authorLine, revisionLine, bodyStart]: Packed =
    JSON.parse(json);
  if (isSkipped(skipped, bodyStart)) return null;
  const parts: Part[] = [];
  for (let at = 0, end = 0, value = 0; at < numbers.length; at += 3) {
    const start = end + numbers[at];
    end = start + numbers[at + 1];
    const bits = numbers[at + 2];
    const kind = KINDS[bits & 7];
    const field = FIELDS[(bits >> 3) & 7];
    const subs = bits >> 6;
    parts.push(
      kind === "value" ? { kind, field, start, end, text: values[value++], subs } : { kind, field, start, end, subs },
    );
  }
  for (const notice of noted) notices.add(notice);
  return {
    parts,
    entries: entries.map(([name, start, end, text]) => ({
      name,
      start,
      end,
      text,
      skipped: isSkipped(skipped, start),
    })),
    headings: headings.map(([lineStart, start, end, level, section, role, opens]) => ({
      lineStart,
      start,
      end,
      level,
      section,
      role: ROLES[role],
      skipped: isSkipped(skipped, start),
      opensDocument: opens === 1,
    })),
    languages: new Set(languages),
    notices,
    authorLine,
    revisionLine,
    bodyStart,
  };
}
