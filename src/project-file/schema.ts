// The one schema of settings. It covers the project file, an exported library's manifest and a file of saved searches,
// and the shipped JSON Schema is generated from it. Each error message completes a sentence that starts with the
// place of the value, such as “exclude[0]”.

import * as v from "valibot";
import { ANALYZER_NAMES, type ProjectSettings } from "../analysis/analyzer.ts";
import { DEFAULT_PROJECT_SETTINGS, normalizeProjectSettings } from "../analysis/project-settings.ts";
import type { Attributes } from "../asciidoc/document.ts";
import { DEFAULT_LEVELS, LEVELS } from "../context/problem.ts";
import { searchOptions } from "../library/saved-searches.ts";
import { FACET_NAMES, type SavedSearch } from "../search/request.ts";
import { ENGLISH_LABELS } from "../site/pages/labels.ts";
import { SETTINGS_VERSION } from "./version.ts";

const MAX_SYNONYM_GROUPS = 10_000;

const text = v.string("must be a string");
const filledText = v.pipe(text, v.regex(/\S/, "must not be empty"));
const glob = v.pipe(filledText, v.maxLength(1000, "must have at most 1,000 characters"));
const flag = v.optional(v.boolean("must be true or false"));

const listOf = <Item extends v.GenericSchema>(item: Item) => v.array(item, "must be a list");

const oneOf = <const Options extends readonly string[]>(options: Options) =>
  v.picklist(options, `must be one of ${options.map((option) => `"${option}"`).join(", ")}`);

/** Valibot reports a missing key with the message of its object, and with a path that ends in that key. */
const objectOf = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.object(entries, ({ path }) => (path ? "is missing" : "must be an object"));

/** An optional key, with the text that editors show for it. */
const key = <Schema extends v.GenericSchema>(description: string, schema: Schema) =>
  v.pipe(v.optional(schema), v.description(description));

/** Describes a value to editors but accepts anything, because `searchOptions` keeps whatever part of it is usable. */
const lenient = (schema: v.GenericSchema) => v.optional(v.union([schema, v.unknown()]));

const filters = objectOf(Object.fromEntries(FACET_NAMES.map((facet) => [facet, v.optional(listOf(text))])));

export const savedSearchSchema = v.pipe(
  objectOf({
    name: filledText,
    query: text,
    analyzer: v.nullish(oneOf(ANALYZER_NAMES), "asciidoc"),
    text: lenient(objectOf({ matchCase: flag, wholeWord: flag, regex: flag })),
    choices: lenient(filters),
    excluded: lenient(filters),
  }),
  v.transform(({ name, query, analyzer, ...options }): SavedSearch => {
    return { name, query, analyzer, ...searchOptions(options) };
  }),
);

const projectSettings = v.pipe(
  objectOf({
    foundations: key("Words that start a project's name, such as apache.", listOf(text)),
    families: key("Words that start a family of projects, such as commons.", listOf(text)),
    exclusions: key("Words and names that are not projects.", listOf(text)),
  }),
  v.transform((lists): ProjectSettings => normalizeProjectSettings({ ...DEFAULT_PROJECT_SETTINGS, ...lists })),
);

/** The values are checked in a Map, because `v.record` silently drops keys such as `prototype`. */
const attributes = v.pipe(
  v.custom<object>((value) => typeof value === "object" && !!value && !Array.isArray(value), "must be an object"),
  v.metadata({ type: "object", additionalProperties: { type: "string" } }),
  v.transform((values) => new Map(Object.entries(values))),
  v.map(text, text),
  v.transform(
    (values): Attributes => Object.fromEntries([...values].map(([name, value]) => [name.toLowerCase(), value])),
  ),
);

const synonyms = v.pipe(
  listOf(v.pipe(listOf(filledText), v.minLength(2, "must have at least two words or phrases"))),
  v.maxLength(MAX_SYNONYM_GROUPS, `must have at most ${MAX_SYNONYM_GROUPS.toLocaleString("en")} groups`),
);

const KINDS = Object.keys(DEFAULT_LEVELS);
const problemKind = oneOf(KINDS);

const ignoreRule = v.pipe(
  objectOf({
    kind: key("The kind of problem.", problemKind),
    path: key("A glob for the file that has the problem, relative to the folder.", filledText),
    target: key("A glob for the problem's target.", filledText),
  }),
  // A rule without keys would agree with every problem.
  v.check((rule) => Object.keys(rule).length > 0, "must have a kind, a path or a target"),
);

const check = objectOf({
  baseline: key("The output of an earlier check --json, relative to this file. Its problems are left out.", filledText),
  levels: key(
    "The level of each kind of problem. Only errors fail the check.",
    objectOf(Object.fromEntries(KINDS.map((kind) => [kind, v.optional(oneOf(LEVELS))]))),
  ),
  ignore: key("Each rule hides the problems that agree with all of its keys.", listOf(ignoreRule)),
  forbid: key(
    "Queries whose matches are reported as problems.",
    listOf(objectOf({ query: filledText, message: v.optional(filledText) })),
  ),
});

const labels = v.record(
  text,
  objectOf(
    Object.fromEntries(
      Object.entries(ENGLISH_LABELS).map(([name, english]) => [name, key(`In English: ${english}`, filledText)]),
    ),
  ),
  "must be an object",
);

export const projectFileSchema = objectOf({
  $schema: v.optional(v.unknown()),
  version: key(
    "Marks the manifest of an exported library. A project file does not need it.",
    v.literal(SETTINGS_VERSION, `must be ${SETTINGS_VERSION}, the only format that this release reads`),
  ),
  exclude: key('Globs of the files to leave out, relative to the folder, such as "drafts/**".', listOf(glob)),
  attributes: key("AsciiDoc attributes for the folder's documents, as after asciidoctor -a.", attributes),
  synonyms: key("Groups of words or phrases that match each other in a plain query.", synonyms),
  labels: key('Texts that replace those of the search box, by language tag, or under "*" for all languages.', labels),
  projectSettings: key("How the names of projects are recognised. A list replaces the default one.", projectSettings),
  savedSearches: key("Named searches that every reader can filter by.", listOf(savedSearchSchema)),
  check: key("What the check command reports.", check),
});
