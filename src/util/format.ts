const BYTE_UNITS = ["kB", "MB", "GB", "TB"];

export const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);

let numberFormat: Intl.NumberFormat | undefined;

/** The page is in English, so its figures are too, whatever the browser's locale. */
export function formatNumber(value: number): string {
  numberFormat ??= new Intl.NumberFormat("en-US", { maximumFractionDigits: 1 });
  return numberFormat.format(value);
}

/** Formats a count with its noun, as in "1 result" or "5,669 results". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

/**
 * Formats a size in units of 1,024, in which the limits are set. It rounds up, so that a size past a limit never looks
 * equal to it.
 */
export function formatBytes(bytes: number): string {
  if (bytes < 1024) return plural(bytes, "byte");
  let value = bytes / 1024;
  let unit = 0;
  for (; value >= 1024 && unit < BYTE_UNITS.length - 1; unit++) value /= 1024;
  return `${formatNumber(Math.ceil(value * 10) / 10)} ${BYTE_UNITS[unit]}`;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Lists the first `limit` items and counts the rest, as in: a, b and 3 more. */
export function listFirst(items: readonly string[], limit: number): string {
  const rest = items.length > limit ? ` and ${formatNumber(items.length - limit)} more` : "";
  return items.slice(0, limit).join(", ") + rest;
}

/** Lists the first few words in quotes, as in: “a”, “b” and 3 more. */
export function quotedList(words: readonly string[], limit = 5): string {
  const quoted = words.map((word) => `“${word}”`);
  return listFirst(quoted, limit);
}
