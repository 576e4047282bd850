// Dates are read as written and never pass through a time zone.

import { MONTHS } from "../../util/format.ts";

/** A date as `YYYY-MM-DD`, or the reason why none could be read. */
export type ParsedDate = { readonly date: string } | { readonly date: null; readonly ambiguous: boolean };

const YEAR_FIRST = /(?<!\d)(\d{4})(?:([-/._])(\d\d?)\2(\d\d?)|年(\d\d?)月(\d\d?))(?!\d)/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?!\d)/;
const YEAR_LAST = /(?<!\d)(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?!\d)/;
const DAY_MONTH = /(?<!\d)(\d\d?)(?:st|nd|rd|th|\.)?[ -]+(?:of )?([a-z]{3,9})\.?,?[ -]+(\d{4})(?!\d)/;
const MONTH_DAY = /\b([a-z]{3,9})\.? +(\d\d?)(?:st|nd|rd|th)?(?:, *| +)(?:[\d:]{5,8} (?:[a-z]{3,4} )?)?(\d{4})(?!\d)/;
const UNREADABLE: ParsedDate = { date: null, ambiguous: false };

export function readDate(written: string): ParsedDate {
  const text = written.slice(0, 200).toLowerCase().replace(/\s/g, " ");
  const iso = YEAR_FIRST.exec(text);
  if (iso) return dateOf(iso[1], Number(iso[3] ?? iso[5]), iso[4] ?? iso[6]);
  const compact = COMPACT.exec(text);
  if (compact) return dateOf(compact[1], Number(compact[2]), compact[3]);
  const dayMonth = DAY_MONTH.exec(text);
  if (dayMonth) return dateOf(dayMonth[3], monthNumber(dayMonth[2]), dayMonth[1]);
  const monthDay = MONTH_DAY.exec(text);
  if (monthDay) return dateOf(monthDay[3], monthNumber(monthDay[1]), monthDay[2]);
  const yearLast = YEAR_LAST.exec(text);
  if (!yearLast) return UNREADABLE;
  const [, first, separator, second, year] = yearLast;
  const dayFirst = dateOf(year, Number(second), first);
  // A date that is written with dots has its day first.
  if (separator === ".") return dayFirst;
  const monthFirst = dateOf(year, Number(first), second);
  if (dayFirst.date === null) return monthFirst;
  return monthFirst.date === null || monthFirst.date === dayFirst.date ? dayFirst : { date: null, ambiguous: true };
}

/** Reads the date that starts a file's name, as in `2024-11-25-post.adoc`. */
export function readDateOfName(name: string): ParsedDate {
  const start = /^(?:\d{4}[-._]\d\d?[-._]\d\d?|(?:19|20)\d{6}|\d\d?[-.]\d\d?[-.]\d{4})(?!\d)/.exec(name);
  return start === null ? UNREADABLE : readDate(start[0]);
}

function monthNumber(name: string): number {
  return MONTHS.findIndex((month) => month.toLowerCase().startsWith(name)) + 1;
}

function dateOf(year: string, month: number, day: string): ParsedDate {
  const date = new Date(Date.UTC(Number(year), month - 1, Number(day)));
  const exists = date.getUTCFullYear() === Number(year) && date.getUTCMonth() === month - 1;
  return exists ? { date: date.toISOString().slice(0, 10) } : UNREADABLE;
}
