// Completes field names and field values at the caret, and gives the query that each completion leads to.
import { quoteValue } from "../../query/print.ts";
import { QUOTES } from "../../query/syntax.ts";
import { FIELD_NAMES, type FieldName, type Place } from "../../query/tree.ts";
import { FIELD_HELP } from "./field-help.ts";

export interface Completion {
  readonly text: string;
  readonly detail: string;
  readonly kind: "field" | "value";
  /** `query` is the whole query after this completion is picked, and `caret` is the caret's offset in it. */
  readonly query: string;
  readonly caret: number;
}

/**
 * A field's value that is being typed. `prefix` is the part before the caret, while the range also covers the part
 * after it.
 */
interface TypedValue extends Place {
  readonly field: FieldName;
  readonly prefix: string;
}

/** No value or field name is longer, so only this much before the caret is looked at. */
const LOOK_BACK = 200;

const CLAUSE_START = String.raw`(?<=(?:^|[\s(,])[-+!]?)`;
const PLAIN = String.raw`[^\s(),${QUOTES}]*`;
const VALUE = new RegExp(`${CLAUSE_START}(${FIELD_NAMES.join("|")}):([${QUOTES}][^${QUOTES}]*|${PLAIN})$`, "i");
const NAME = new RegExp(`${CLAUSE_START}[a-z]{2,}$`, "i");
const REST_OF_PLAIN = new RegExp(`^${PLAIN}`);
const REST_OF_QUOTED = new RegExp(`^(?:[^${QUOTES}]*[${QUOTES}]|${PLAIN})`);
const QUOTE = new RegExp(`(?<!\\\\)[${QUOTES}]`, "g");

/** Matches a pattern that ends at the caret and does not start inside a phrase. */
function matchBefore(pattern: RegExp, query: string, caret: number): RegExpExecArray | null {
  const match = pattern.exec(query.slice(Math.max(0, caret - LOOK_BACK), caret));
  const quotes = match && query.slice(0, caret - match[0].length).match(QUOTE);
  return (quotes?.length ?? 0) % 2 === 0 ? match : null;
}

function replaced(query: string, { start, end }: Place, text: string): Pick<Completion, "query" | "caret"> {
  return { query: query.slice(0, start) + text + query.slice(end), caret: start + text.length };
}

export function typedValue(query: string, caret: number): TypedValue | null {
  const match = matchBefore(VALUE, query, caret);
  const field = FIELD_NAMES.find((name) => name === match?.[1].toLowerCase());
  if (!match || !field) return null;
  const typed = match[2];
  const isQuoted = typed !== "" && QUOTES.includes(typed[0]);
  const rest = (isQuoted ? REST_OF_QUOTED : REST_OF_PLAIN).exec(query.slice(caret))?.[0] ?? "";
  return { field, prefix: isQuoted ? typed.slice(1) : typed, start: caret - typed.length, end: caret + rest.length };
}

export function valueCompletions(query: string, typed: TypedValue, values: readonly string[]): Completion[] {
  return values
    .map(
      (text): Completion => ({ kind: "value", text, detail: typed.field, ...replaced(query, typed, quoteValue(text)) }),
    )
    .filter((completion) => completion.query !== query);
}

export function fieldCompletions(query: string, caret: number): Completion[] {
  const typed = matchBefore(NAME, query, caret)?.[0].toLowerCase();
  if (!typed || /[^\s)]/.test(query.charAt(caret))) return [];
  const place = { start: caret - typed.length, end: caret };
  return [...FIELD_HELP]
    .filter(([name]) => name.startsWith(typed))
    .map(([name, detail]) => ({ kind: "field", text: `${name}:`, detail, ...replaced(query, place, `${name}:`) }));
}
