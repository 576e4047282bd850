// Reads the author and revision lines below a document's title.

import { isAuthorLine } from "../metadata/authors.ts";
import type { Structure } from "./parts.ts";

const VERSION = String.raw`(?:v|version |rev(?:ision)?\.? )?(?:\d[\w.-]*|\{[\w-]+\})`;
const MONTH = String.raw`(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?`;
const DATE = String.raw`(?:[a-z]+day,? |[a-z]{3}, )?(?:\d{1,4}[-/.]\d|(?:\d\d?\w{0,2}\.? (?:of )?)?${MONTH},? \d)`;
/**
 * Matches a short version name before a comma, as in `B, 2024-12-18`. Without the date after it, the name could be an
 * author.
 */
const NAMED_VERSION = String.raw`[^\s,;<][^,;<]{0,19}(?=, ?(?:${DATE}|\{[\w-]*date\}))`;
const REVISION_LINE = new RegExp(`^(?:${VERSION}(?:$|[,:])|${DATE}[^ ]*(?: [^ ]+){0,4}?(?:$|: ))`, "i");
const LEADING_VERSION = new RegExp(`^(${VERSION})(?:,|$)`, "i");
const NAMED_REVISION = new RegExp(`^(${NAMED_VERSION}),`, "i");
const LONGEST_LINE = 1000;

/** Records a line directly below the title as the author or revision line. Returns false if it is ordinary text. */
export function takeHeaderLine(structure: Structure, line: string, start: number): boolean {
  if (line.length > LONGEST_LINE || structure.revisionLine !== null) return false;
  const span = { start, end: start + line.length };
  const mayBeAuthor = structure.authorLine === null;
  const isRevision = REVISION_LINE.test(line) || (!mayBeAuthor && NAMED_REVISION.test(line));
  if (isRevision && !(mayBeAuthor && /^\{[\w-]+\}$/.test(line))) structure.revisionLine = span;
  else if (mayBeAuthor && isAuthorLine(line)) structure.authorLine = span;
  else return false;
  return true;
}

export interface Revision {
  readonly number: string;
  readonly date: string;
  /** The offset of the remark in the line, or the line's length if there is none. */
  readonly remarkStart: number;
}

/** Reads `v1.2, 2024-03-05: remark`, of which each part may be left out. */
export function parseRevision(line: string): Revision {
  const colon = line.indexOf(": ");
  const facts = colon < 0 ? line : line.slice(0, colon);
  const version = LEADING_VERSION.exec(facts) ?? (REVISION_LINE.test(facts) ? null : NAMED_REVISION.exec(facts));
  const isDate = version !== null && /^(?:\d{4}[-.]\d\d?[-.]\d|\d\d?[-.]\d\d?[-.]\d{4}$|\{.*date)/.test(version[1]);
  const hasNumber = version !== null && !(isDate && version[0].length === facts.length);
  return {
    number: hasNumber ? version[1].replace(/^[a-z. ]+(?=[\d{])/i, "") : "",
    date: facts.slice(hasNumber ? version[0].length : 0).trim(),
    remarkStart: colon < 0 ? line.length : colon + 2,
  };
}
