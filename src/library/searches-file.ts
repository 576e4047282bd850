import { ANALYZER_NAMES } from "../analysis/analyzer.ts";
import type { SavedSearch } from "../search/request.ts";
import { nameProblem, normalizeSearchName, searchOptions } from "./saved-searches.ts";

const VERSION = 1;

/** Copies a saved search without any properties that the file format does not define. */
export function knownProperties({ name, query, analyzer, ...others }: SavedSearch): SavedSearch {
  return { name, query, analyzer, ...searchOptions(others) };
}

export function writeSearchesFile(searches: readonly SavedSearch[]): string {
  return `${JSON.stringify({ version: VERSION, savedSearches: searches.map(knownProperties) }, null, 2)}\n`;
}

interface SearchesFile {
  readonly searches: readonly SavedSearch[];
  /** One sentence for each entry that was left out. */
  readonly problems: readonly string[];
}

/** Also takes a bare list. Throws, with a message for the user, when the text is no such file at all. */
export function readSearchesFile(text: string): SearchesFile {
  const searches: SavedSearch[] = [];
  const problems: string[] = [];
  for (const [index, entry] of entriesOf(text).entries()) {
    const read = readEntry(entry);
    if (typeof read === "string") problems.push(`Entry ${index + 1} was left out. ${read}`);
    else searches.push(read);
  }
  return { searches, problems };
}

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

function entriesOf(text: string): unknown[] {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (error) {
    throw new Error(`It is not valid JSON: ${error instanceof Error ? error.message : error}`);
  }
  if (Array.isArray(file)) return file;
  if (!isRecord(file) || !Array.isArray(file.savedSearches)) throw new Error("It has no “savedSearches” list.");
  if (typeof file.version === "number" && file.version > VERSION) {
    throw new Error(`It has format version ${file.version}, and this page reads version ${VERSION}.`);
  }
  return file.savedSearches;
}

function readEntry(entry: unknown): SavedSearch | string {
  if (!isRecord(entry) || typeof entry.name !== "string" || entry.name.trim() === "") return "It has no name.";
  const name = normalizeSearchName(entry.name);
  const problem = nameProblem(name, []);
  if (problem) return problem;
  if (typeof entry.query !== "string") return `“${name}” has no query.`;
  const analyzer = ANALYZER_NAMES.find((known) => known === (entry.analyzer ?? "asciidoc"));
  if (!analyzer) return `The analyzer of “${name}” is none of ${ANALYZER_NAMES.join(", ")}.`;
  return { name, query: entry.query, analyzer, ...searchOptions(entry) };
}
