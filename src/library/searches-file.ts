import { SETTINGS_VERSION } from "../project-file/version.ts";
import type { SavedSearch } from "../search/request.ts";
import { fieldsOf } from "../util/fields-of.ts";
import { errorMessage } from "../util/format.ts";
import { nameProblem, normalizeSearchName, searchOptions } from "./saved-searches.ts";

/** Copies a saved search without any properties that the file format does not define. */
function knownProperties({ name, query, analyzer, ...others }: SavedSearch): SavedSearch {
  return { name, query, analyzer, ...searchOptions(others) };
}

export function writeSearchesFile(searches: readonly SavedSearch[]): string {
  return `${JSON.stringify({ version: SETTINGS_VERSION, savedSearches: searches.map(knownProperties) }, null, 2)}\n`;
}

interface SearchesFile {
  readonly searches: readonly SavedSearch[];
  /** One sentence for each entry that was left out. */
  readonly problems: readonly string[];
}

/** Reads a file with a `savedSearches` list, or a bare list. Any other text rejects with a message for the user. */
export async function readSearchesFile(text: string): Promise<SearchesFile> {
  // The page imports this module at its start, and should not load the validation library then.
  const { parseSavedSearch } = await import("../project-file/parse.ts");
  const searches: SavedSearch[] = [];
  const problems: string[] = [];
  for (const [index, entry] of entriesOf(text).entries()) {
    const parsed = parseSavedSearch(entry);
    const read = typeof parsed === "string" ? parsed : withUsableName(parsed);
    if (typeof read === "string") problems.push(`Entry ${index + 1} was left out. ${read}`);
    else searches.push(read);
  }
  return { searches, problems };
}

function entriesOf(text: string): unknown[] {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (error) {
    throw new Error(`It is not valid JSON: ${errorMessage(error)}`);
  }
  if (Array.isArray(file)) return file;
  const { savedSearches, version } = fieldsOf(file);
  if (!Array.isArray(savedSearches)) throw new Error("It has no “savedSearches” list.");
  if (typeof version === "number" && version > SETTINGS_VERSION) {
    throw new Error(`It has format version ${version}, and this page reads version ${SETTINGS_VERSION}.`);
  }
  return savedSearches;
}

function withUsableName(search: SavedSearch): SavedSearch | string {
  const name = normalizeSearchName(search.name);
  return nameProblem(name, []) ?? { ...search, name };
}
