// Evaluates `ifdef`, `ifndef` and `ifeval` as Asciidoctor does.

import type { ConditionEvent, EntryEvent, Outline } from "../asciidoc/outline.ts";
import { expandReferences } from "../asciidoc/substitute.ts";
import { CHARACTER_ATTRIBUTES, type ValueLookUp } from "./attributes.ts";

const COMPARISON = /^(.+?) *([=!><]=|[><]) *(.+)$/;

export function holds({ kind, condition: names }: ConditionEvent, lookUp: ValueLookUp): boolean {
  if (kind === "ifeval") return evaluate(names.trim(), lookUp);
  const isSet = (name: string) => lookUp(name) !== undefined;
  const found = /^[^,]*\+/.test(names) ? names.split("+").every(isSet) : names.split(",").some(isSet);
  return found === (kind === "ifdef");
}

function evaluate(expression: string, lookUp: ValueLookUp): boolean {
  const [, leftText, operator, rightText] = COMPARISON.exec(expression.slice(0, 2000)) ?? [];
  if (operator === undefined) return false;
  const [left, right] = [leftText, rightText].map((side) => operand(side, lookUp));
  if (operator === "==" || operator === "!=") return (left === right) === (operator === "==");
  if (left === null || right === null || typeof left !== typeof right || typeof left === "boolean") return false;
  if (left === right) return operator.endsWith("=");
  return operator.startsWith("<") ? left < right : left > right;
}

/**
 * Converts an operand of `ifeval`. Quoted text is a string, and other text is a boolean, null, or the number that it
 * starts with.
 */
function operand(written: string, lookUp: ValueLookUp): string | number | boolean | null {
  const isQuoted = /^(["']).*\1$/.test(written);
  const text = expandReferences(
    isQuoted ? written.slice(1, -1) : written,
    (name) => lookUp(name) ?? CHARACTER_ATTRIBUTES.get(name)?.value ?? "",
  );
  if (isQuoted) return text;
  if (text === "") return null;
  if (text === "true" || text === "false") return text === "true";
  return Number.parseFloat(text) || 0;
}

/** Yields the attribute entries outside skipped branches, without following includes. */
export function* activeEntries({ events }: Outline, lookUp: ValueLookUp): Generator<EntryEvent> {
  const branches: boolean[] = [];
  for (const event of events) {
    if (event.kind === "endif") branches.pop();
    else if ("condition" in event) branches.push(branches.at(-1) !== false && holds(event, lookUp));
    else if (event.kind === "entry" && branches.at(-1) !== false) yield event;
  }
}
