// Parses the values of `date:`. A year or a month stands for all of its days.

import type { QueryReader } from "./query-reader.ts";
import { QUOTES } from "./syntax.ts";
import type { DateQuery, Place } from "./tree.ts";

/** An inclusive range of days, in which null is an open end. */
type Days = Pick<DateQuery, "from" | "to">;

const EVERY_DAY: Days = { from: null, to: null };

const DATE = /^(\d{4})(?:[-/.](\d\d?)(?:[-/.](\d\d?)(?:T[\d:.+Z-]*)?)?)?$/;
const HALF_TYPED_END = /[-/]0?$/;
const QUOTED = new RegExp(`^[${QUOTES}]|[${QUOTES}]$`, "g");
const VALUE = /(?:(?!\.\.)[^\s()[\]{},^])+/y;
const OPENING = /[[{]/y;
const CLOSING = /\s*([\]}])/y;
const TO = /\s*(?:TO(?![a-z])|\.\.)\s*/iy;
const DOTS = /\.\./y;
const COMPARISON = /([<>])(=?)\s*/y;

function utcDay(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

const dayText = (date: Date) => date.toISOString().slice(0, 10);

/** Returns the days of `2024`, `2024-06` or `2024-06-30`, or null if the calendar has no such date. */
export function daysOf(text: string): Days | null {
  const match = DATE.exec(text);
  if (!match) return null;
  const [year, month, day] = [Number(match[1]), Number(match[2] ?? 1), Number(match[3] ?? 1)];
  const first = utcDay(year, month, day);
  if (first.getUTCMonth() !== month - 1 || first.getUTCDate() !== day) return null;
  const last = match[3] ? first : utcDay(year, match[2] ? month + 1 : 13, 0);
  return { from: dayText(first), to: dayText(last) };
}

function shifted(day: string | null, by: number): string | null {
  if (day === null) return null;
  const [year, month, date] = day.split("-").map(Number);
  const moved = dayText(utcDay(year, month, date + by));
  return DATE.test(moved) ? moved : day;
}

/**
 * Reads one date. If it is missing or wrong, this reports a problem and returns null, or the finished part of a
 * half-typed date.
 */
function readDays(reader: QueryReader, after: Place): Days | null {
  const start = reader.at;
  const text = reader.take(VALUE)?.[0].replace(QUOTED, "");
  if (text === undefined) {
    reader.report(after, "A date is missing here. Write it as 2024, 2024-06 or 2024-06-30.");
    return null;
  }
  const days = text === "*" ? EVERY_DAY : daysOf(text);
  if (days) return days;
  const fault = DATE.test(text) ? "The calendar has no such date." : "This is not a date.";
  reader.report(reader.since(start), `${fault} Write it as 2024, 2024-06 or 2024-06-30.`);
  return daysOf(text.replace(HALF_TYPED_END, ""));
}

function between(low: Days | null, high: Days | null, includesLow = true, includesHigh = true): Days | null {
  if (!low && !high) return null;
  return {
    from: low && (includesLow ? low.from : shifted(low.to, 1)),
    to: high && (includesHigh ? high.to : shifted(high.from, -1)),
  };
}

function readBracketed(reader: QueryReader): Days | null {
  const opening = { start: reader.at, end: ++reader.at };
  reader.skipSpace();
  const low = reader.peek(TO) ? null : readDays(reader, opening);
  const toStart = reader.at;
  const hasTo = reader.take(TO) !== null;
  if (!hasTo && low) {
    reader.report(reader.since(opening.start), "A range needs TO, as in [2023 TO 2024-06].");
    reader.take(/\s+(?=[\d*])/y);
  }
  const high = hasTo || reader.peek(VALUE) ? readDays(reader, reader.since(toStart)) : null;
  const closing = reader.take(CLOSING);
  if (!closing && high) reader.report(opening, "This range is not closed.");
  return between(low, high, reader.text[opening.start] === "[", closing?.[1] !== "}");
}

function readRange(reader: QueryReader): Days | null {
  const start = reader.at;
  if (reader.peek(OPENING)) return readBracketed(reader);
  const comparison = reader.take(COMPARISON);
  if (comparison) {
    const days = readDays(reader, reader.since(start));
    const included = comparison[2] === "=";
    return comparison[1] === ">" ? between(days, null, included) : between(null, days, true, included);
  }
  const days = reader.peek(DOTS) ? null : readDays(reader, { start, end: start + 1 });
  if (!reader.take(DOTS)) return days;
  return between(days, reader.peek(VALUE) || !days ? readDays(reader, reader.since(start)) : null);
}

/** Reads a date or a range of dates, or returns null. It always advances, so that the parser cannot loop. */
export function readDate(reader: QueryReader): DateQuery | null {
  const start = reader.at;
  const days = readRange(reader);
  if (reader.at === start) reader.at++;
  if (!days) return null;
  if (days.from && days.to && days.from > days.to) {
    reader.report(reader.since(start), "This range ends before it starts, so no day is in it.");
  }
  return { kind: "date", ...days, ...reader.since(start) };
}
