export type CsvRow = readonly (string | number | null)[];

const STARTS_FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
// Where the list separator is ";" or a tab, a spreadsheet starts a new cell after one, even inside our quotes.
const FORMULA_AFTER_SEPARATOR = /([;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

function csvCell(value: CsvRow[number]): string {
  if (typeof value !== "string") return String(value ?? "");
  const text = (STARTS_FORMULA.test(value) ? "'" : "") + value.replace(FORMULA_AFTER_SEPARATOR, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Formats rows as RFC 4180 CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function toCsv(rows: readonly CsvRow[]): string {
  return rows.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("");
}

/** Returns a CSV file that starts with a byte-order mark, without which Excel does not read it as UTF-8. */
export function csvBlob(rows: readonly CsvRow[]): Blob {
  return new Blob(["\uFEFF", toCsv(rows)], { type: "text/csv;charset=utf-8" });
}
