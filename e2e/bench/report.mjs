// Prints Markdown tables, ready for docs/performance.md.
const number = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });

export const time = (milliseconds) =>
  milliseconds >= 1000 ? `${number(milliseconds / 1000)} s` : `${number(milliseconds)} ms`;
export const size = (bytes) => (bytes >= 1e6 ? `${number(bytes / 1e6)} MB` : `${number(bytes / 1e3)} kB`);

export function printTable(head, rows) {
  if (rows.length === 0) return;
  console.log(`\n${[head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

export const COMPARISON_HEAD = ["what", "ours", "compared with", "ratio"];

export function ratioRow(what, ours, [name, theirs], format = time) {
  return [what, format(ours), `${name}: ${format(theirs)}`, (ours / theirs).toFixed(2)];
}

export const timeRow = (what, ours) => [what, time(ours), "", ""];
