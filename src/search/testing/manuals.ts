// Generates random libraries whose files have many sections, for the tests of rows.

import fc from "fast-check";

const WORDS = ["ant", "bee", "cat", "cats", "dog", "elk", "fox", "connect"];

const wordsUpTo = (maxLength) =>
  fc
    .array(fc.constantFrom(...WORDS, "moss", "fern", "connection"), { minLength: 1, maxLength })
    .map((all) => all.join(" "));
const line = wordsUpTo(7);
const name = wordsUpTo(2);
const heading = fc.tuple(fc.constantFrom("==", "==", "===", "===="), name).map((parts) => parts.join(" "));

const block = fc.oneof(
  { weight: 4, arbitrary: line },
  { weight: 5, arbitrary: heading },
  line.map((text) => `----\n${text}\n----`),
  line.map((text) => `// ${text}`),
  fc.tuple(name, line).map(([term, text]) => `${term}:: ${text}`),
  fc.constantFrom(...WORDS).map((word) => `See https://example.org/${word}[there].`),
);

const page = fc
  .tuple(
    fc.oneof({ weight: 6, arbitrary: name.map((title) => `= ${title}\n`) }, fc.constantFrom("", "= Release notes\n")),
    fc.constantFrom("", "", ":keywords: cat, elk\n", ":description: A fox.\n"),
    fc.array(block, { maxLength: 14, size: "max" }),
  )
  .map(([title, entries, blocks]) => `${title}${entries}\n${blocks.join("\n\n")}\n`);

/** The versions are listed newest first. */
export const VERSIONS = ["10.0", "2.1", "2.0"];
const NAV = "* Basics\n** xref:a.adoc[First]\n** xref:b.adoc[Second]\n* xref:c.adoc[Third]\n";
const ENTRIES = { a: "Kit/Basics/First", b: "Kit/Basics/Second", c: "Kit/Third", unlisted: "Kit" };

/** Returns the files of one version of an Antora component. */
function component(version, pages) {
  const root = `site/${version}`;
  return [
    [`${root}/antora.yml`, `name: kit\ntitle: Kit\nversion: '${version}'\nnav:\n- modules/ROOT/nav.adoc\n`],
    [`${root}/modules/ROOT/nav.adoc`, NAV],
    ...Object.entries(pages).map(([file, text]) => [`${root}/modules/ROOT/pages/${file}.adoc`, text]),
  ];
}

/** Returns the version, name and nav entry of a generated file, from its path alone. */
export function placeOf(path) {
  const [, version, file] = /^site\/([^/]+)\/modules\/ROOT\/(?:pages\/)?(\w+)/.exec(path) ?? [];
  return { version, file, entry: ENTRIES[file] };
}

const pages = fc.record({ a: page, b: page, c: page, unlisted: page }, { requiredKeys: ["a"] });

/** Generates a manual. One of its files has every word, so that the smart mode corrects none. */
export const manual = fc
  .tuple(fc.subarray(VERSIONS), fc.array(pages, { minLength: 3, maxLength: 3 }), fc.array(page, { maxLength: 4 }))
  .map(([versions, pagesOf, notes]) =>
    Object.fromEntries([
      ["site/words.adoc", `${WORDS.join("\n\n")}\n`],
      ...versions.flatMap((version, at) => component(version, pagesOf[at])),
      ...notes.map((text, at) => [`site/${["notes", "elk"][at % 2]}/${at}.adoc`, text]),
    ]),
  );

/** Generates a library that has more than `BEST_ROWS` rows. */
export const largeManual = fc.tuple(manual, fc.array(page, { minLength: 70, maxLength: 130 })).map(([files, more]) => ({
  ...files,
  ...Object.fromEntries(more.map((text, at) => [`site/more/${at}.adoc`, text])),
}));

export const plainWords = fc.uniqueArray(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 4 });
export const preferredVersion = fc.constantFrom(undefined, ...VERSIONS);

const markup = fc.oneof(
  { weight: 5, arbitrary: block },
  fc.tuple(name, name).map(([a, b]) => `|===\n|${a} |*${b}*\n\na|\n== ${b}\n\n${a}\n|===`),
  fc.tuple(heading, line).map(([title, text]) => `[source,subs=attributes+]\n----\n${title}\n{pet} ${text}\n----`),
  fc.tuple(heading, line).map(([title, text]) => `====\n${title}\n\n${text}\n====`),
  fc.tuple(name, line).map(([a, b]) => `* ${a} footnote:[${b}]\n+\n${b} {pet}`),
  name.map((text) => `${text}\n${"-".repeat(text.length)}`),
  name.map((text) => `:pet: ${text}`),
  name.map((text) => `.${text}`),
  name.map((text) => `${text}::`),
  name.map((text) => `ifdef::pet[== ${text}]`),
  name.map((text) => `== ${text} {pet} ((elk))`),
  name.map((text) => `= ${text}`),
  line.map((text) => `A {pet} and {counter:step} _${text}_ <<here>> kbd:[fox].`),
  fc.constantFrom(
    ...["ifdef::pet[]", "ifndef::pet[]", "ifdef::other[]", "endif::[]", "endif::[]", ":pet!:", ":experimental:"],
    ...["[discrete]", "[source]", "[comment]", "[verse]", "[[here]]", '[quote,"cat dog"]', "+", "--", "////"],
    ...["include::part.adoc[]", "----\ninclude::code.txt[]\n----", ":leveloffset: +1", ":keywords: bee"],
    ...["== NAME\n\nant - a bee", "NOTE: Apache Ant", " indented dog"],
  ),
);

/** This text is longer than the distance between two places at which a partial scan may start. */
const FILLER = `${"loremipsumdolorsitamet ".repeat(135)}end.`;

const chapter = fc
  .tuple(heading, fc.array(fc.tuple(markup, fc.constantFrom("\n\n", "\n\n", "\n")), { maxLength: 6 }))
  .map(([title, parts]) => `${title}\n\n${FILLER}\n\n${parts.flat().join("")}`);

/** `d/long.adoc` has all kinds of markup, also where it ends just above a heading. */
export const longDocument = fc
  .tuple(
    fc.constantFrom("", "= Fox\n:pet: cat\n\n", "= Fox\nAnn Bee\n\nA dog.\n\n", "---\ntitle: Elk\n---\n"),
    fc.array(chapter, { minLength: 2, maxLength: 5 }),
    fc.constantFrom("\n", "\n", "\r\n"),
  )
  .map(([header, chapters, lineEnd]) => ({
    "d/long.adoc": (header + chapters.join("")).replaceAll("\n", lineEnd),
    "d/part.adoc": ":pet: elk\n\n=== Part\n\nA bee.\n",
    "d/code.txt": "ant(fox)\n",
  }));
