// Prints Markdown tables, ready for docs/performance.md.
const number = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });

export const time = (milliseconds) =>
  milliseconds >= 1000 ? `${number(milliseconds / 1000)} s` : `${number(milliseconds)} ms`;
export const size = (bytes) => (bytes >= 1e6 ? `${number(bytes / 1e6)} MB` : `${number(bytes / 1e3)} kB`);

export function printTable(head, rows) {
  if (rows.length === 0) return;
  console.log(`\n${[head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

export const TARGET_HEAD = ["what", "ours", "compared with", "ratio", "target", "met"];

/** A row for a figure that should be at most `limit` times another. */
export function ratioRow(what, ours, [name, theirs], limit, format = time) {
  const ratio = ours / theirs;
  return [
    what,
    format(ours),
    `${name}: ${format(theirs)}`,
    ratio.toFixed(2),
    `≤ ${number(limit)}`,
    ratio <= limit ? "yes" : "no",
  ];
}

/** A row for a time that should be at most `limit` milliseconds. */
export const limitRow = (what, ours, limit) => [
  what,
  time(ours),
  "",
  "",
  `≤ ${time(limit)}`,
  ours <= limit ? "yes" : "no",
];
