// Generates random documents and queries. The vocabularies are small, so that the queries often match.

import fc from "fast-check";

const PLAIN_WORDS = ["ant", "bee", "cat", "cats", "act", "dog"];
const TEXT_WORDS = [...PLAIN_WORDS, ...PLAIN_WORDS, "antBee", "cat_dog", "ant-bee", "Dog.ant.cat", "🐝", "猫犬"];
const MENTIONS = ["Apache Ant", "Apache Commons Cat", "Eclipse Dog"];

const line = fc
  .array(fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...TEXT_WORDS) }, fc.constantFrom(...MENTIONS)), {
    minLength: 1,
    maxLength: 9,
    size: "max",
  })
  .map((words) => words.join(" "));

const block = fc.oneof(
  { weight: 4, arbitrary: line },
  line.map((text) => `== ${text}`),
  line.map((text) => `// ${text}`),
  fc.tuple(fc.constantFrom("java", "xml"), line).map(([language, text]) => `[source,${language}]\n----\n${text}\n----`),
  fc.tuple(line, line).map(([before, inside]) => `${before} *${inside}* ant`),
);

const documentText = fc
  .record({
    title: fc.constantFrom("ant", "bee cat", "Notes"),
    author: fc.constantFrom("", "Ann Bee\n", "Cy Dog; Ann Bee\n"),
    date: fc.constantFrom("", ":revdate: 2023-02-01\n", ":revdate: 2024-02-10\n", ":revdate: 2024-11-30\n"),
    keywords: fc.constantFrom("", ":keywords: cat\n", ":keywords: cat, ant bee\n"),
    blocks: fc.array(block, { maxLength: 4 }),
  })
  .map(
    ({ title, author, date, keywords, blocks }) => `= ${title}\n${author}${date}${keywords}\n${blocks.join("\n\n")}\n`,
  );

export const collection = fc
  .array(fc.tuple(fc.constantFrom("x", "x/y", "z/dog"), documentText), { minLength: 1, maxLength: 7, size: "max" })
  .map((documents) => Object.fromEntries(documents.map(([folder, text], index) => [`${folder}/${index}.adoc`, text])));

const word = fc.constantFrom(...PLAIN_WORDS);
const pattern = fc.constantFrom("a*", "*t", "?at", "c*s", "*e*", "/ant|bee/", "/.a.*/", "/[a-c]+t/", "/cats?/");
const compound = fc.constantFrom("cat_dog", "ant-bee", "ant.cat", "🐝", "猫犬");
const fuzzy = fc.constantFrom("cta~1", "atn~1", "dgo~", "tca~2", "be~1");
const gap = fc.constantFrom("", "~1", "~2", "~4");
const several = (item, maxLength = 3) => fc.array(item, { minLength: 2, maxLength });
const simplePart = fc.oneof(word, word, word, pattern, compound, fc.constant("*"));
const exactPhrase = several(simplePart).map((parts) => `"${parts.join(" ")}"`);

const { span } = fc.letrec((tie) => ({
  part: fc.oneof(
    { maxDepth: 1, depthIdentifier: "span" },
    { weight: 6, arbitrary: fc.oneof(simplePart, simplePart, simplePart, fuzzy) },
    exactPhrase,
    tie("span"),
    several(fc.oneof(word, exactPhrase), 2).map((parts) => `(${parts.join(" OR ")})`),
  ),
  span: fc
    .tuple(fc.constantFrom("span", "near"), several(tie("part")), gap)
    .map(([name, parts, tilde]) => `${name}(${parts.join(", ")})${tilde}`),
}));

export const sloppyPhrase = fc.tuple(several(word, 4), gap).map(([words, tilde]) => `"${words.join(" ")}"${tilde}`);

export const positionalQuery = fc.oneof(span, span, exactPhrase);

const textLeaf = fc.oneof(word, word, pattern, compound, fuzzy, positionalQuery);
const leaf = fc.oneof(
  { weight: 6, arbitrary: textLeaf },
  {
    weight: 2,
    arbitrary: fc.tuple(fc.constantFrom("title", "code", "comment", "path"), textLeaf).map((p) => p.join(":")),
  },
  fc.constantFrom("*", "date:2024", "date:<2024-06", "lang:java", "apache\\ *", "apache\\ ant"),
);

export const { query } = fc.letrec((tie) => ({
  query: fc.oneof(
    { maxDepth: 2, depthIdentifier: "query" },
    { weight: 2, arbitrary: leaf },
    several(tie("query"), 2).map((clauses) => `(${clauses.join(" AND ")})`),
    several(tie("query")).map((clauses) => `(${clauses.join(" OR ")})`),
    several(tie("query")).map((clauses) => `atleast(2, ${clauses.join(", ")})`),
    tie("query").map((clause) => `(NOT ${clause})`),
    tie("query").map((clause) => `(${clause})^2`),
    fc.tuple(fc.constantFrom("one", "two"), tie("query")).map(([label, clause]) => `named(${label}, ${clause})`),
  ),
}));

export const choices = fc.record(
  {
    project: fc.subarray(["apache", "apache/commons", "eclipse/dog"]),
    folder: fc.subarray(["x", "x/y", "z"]),
    date: fc.subarray(["2023", "2024/02"]),
    author: fc.subarray(["Ann Bee", "Cy Dog"]),
    keyword: fc.subarray(["cat", "ant bee"]),
    lang: fc.subarray(["java", "xml"]),
    field: fc.subarray(["title", "body", "code"]),
    set: fc.subarray(["first", "second"]),
  },
  { requiredKeys: [] },
);

export const layout = fc.record({ segmentSize: fc.integer({ min: 1, max: 7 }), slices: fc.constantFrom(0, 1, 2, 5) });

export const analyzer = fc.constantFrom("asciidoc", "asciidoc", "standard");

export const words = fc.uniqueArray(word, { minLength: 1, maxLength: 3 });
