// Libraries that ask for work out of step with their size, as texts by their paths.

const numbered = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, n) => make(n)));
const lines = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join("\n");

const sharedTags = (ending) => (count) => ({
  [`d/shared.${ending}`]: lines(count, (n) => `// tag::t${n}[]\n== Part ${n}\n\nText {name} ${n}.\n// end::t${n}[]\n`),
  ...numbered(count, (n) => [`d/p${n}.adoc`, `= P${n}\n:name: v${n}\n\ninclude::shared.${ending}[tag=t${n}]\n`]),
});

const doubling = (count) =>
  `:a0: ${"x".repeat(50)}\n${lines(count, (n) => `:a${n + 1}: {a${n}}{a${n}}`)}\n\n{a${count}}\n`;

export const COSTLY_LIBRARIES = {
  "pages that each take a tag of one text file": sharedTags("txt"),
  "pages that each take a tag of one document": sharedTags("adoc"),
  "pages that include one long list of attributes": (count) => ({
    "d/names.adoc": lines(count, (n) => `:name${n}: value ${n} of {product}`),
    ...numbered(count, (n) => [`d/p${n}.adoc`, `= P${n}\n:product: Kite\ninclude::names.adoc[]\n\n{name${n}}\n`]),
  }),
  "files that include each other in circles": (count) =>
    numbered(count, (n) => [
      `d/p${n}.adoc`,
      `== P${n}\n:a${n}: ${n}\n\n${[1, 2, 7].map((step) => `include::p${(n * step + 1) % count}.adoc[]\n`).join("\n")}\n{a${n}}\n`,
    ]),
  "files that each include the next twice": (count) =>
    numbered(count, (n) => [
      `d/p${n}.adoc`,
      `== P${n}\n\n${`include::p${n + 1}.adoc[]\n\n`.repeat(n + 1 < count ? 2 : 0)}`,
    ]),
  "text files that each include the next twice": (count) => ({
    ...numbered(count, (n) => [`d/p${n}.adoc`, `= P${n}\n\ninclude::t0.txt[]\n`]),
    ...numbered(30, (n) => [`d/t${n}.txt`, `Text ${n}\n\n${`include::t${n + 1}.txt[]\n\n`.repeat(n < 29 ? 2 : 0)}`]),
  }),
  "a file whose attributes double each other": (count) => ({ "d/a.adoc": doubling(count) }),
  "files that hold nothing but such attributes": (count) =>
    numbered(count, (n) => [`d/p${n}.adoc`, doubling(40).split("\n\n")[0]]),
  "many files whose attributes double each other": (count) => numbered(count, (n) => [`d/p${n}.adoc`, doubling(40)]),
};
