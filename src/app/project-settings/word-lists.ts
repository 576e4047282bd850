// Reads and checks the word lists of the project settings. A project name is a foundation ("Apache"), perhaps a family
// ("Commons"), and one more word. An exclusion keeps a name from counting as a project.

import {
  DEFAULT_PROJECT_SETTINGS,
  type ExcludedName,
  type ListName,
  normalizeName,
  type ProjectSettings,
} from "../../protocol/types.ts";

const MAX_LENGTH = 100;

export const writeWords = (words: readonly string[]): string => words.join(", ");

/** Splits a text at commas, semicolons and line ends, and normalises the entries as they are stored. */
export function readWords(text: string): string[] {
  return [...new Set(text.split(/[,;\n]/).map(normalizeName))].filter((word) => word !== "");
}

/**
 * Returns what is wrong with one list of the `edited` settings, or null. Only new entries are checked: an excluded name
 * whose foundation was removed does no harm, and is wanted again if that foundation returns.
 */
export function listProblem(list: ListName, edited: ProjectSettings, before: ProjectSettings): string | null {
  if (list === "foundations" && edited.foundations.length === 0) {
    return "Name at least one foundation, or no project can be found.";
  }
  const known = new Set([...before[list], ...DEFAULT_PROJECT_SETTINGS[list]]);
  for (const entry of edited[list].filter((word) => !known.has(word))) {
    const problem = entryProblem(entry) ?? (list === "exclusions" ? exclusionProblem(entry, edited) : null);
    if (problem) return problem;
  }
  return null;
}

function entryProblem(entry: string): string | null {
  if (entry.length > MAX_LENGTH) return `“${entry.slice(0, 20)}…” is longer than ${MAX_LENGTH} characters.`;
  if (!/\p{L}/u.test(entry)) return `“${entry}” has no letter in it.`;
  return entry.includes("/") ? `“${entry}” has a slash, which separates the levels of the project tree.` : null;
}

function exclusionProblem(entry: string, { foundations }: ProjectSettings): string | null {
  const isWord = /^[\p{L}\p{M}\p{N}_]+$/u.test(entry);
  if (isWord || foundations.some((foundation) => entry.startsWith(`${foundation} `))) return null;
  return `“${entry}” is neither one word nor a name that starts with a foundation. Put commas between entries.`;
}

/** Returns the exclusions that match a name: as a whole, by its last word, or by that word up to its first dot. */
export function exclusionsOf(name: string, { exclusions }: ProjectSettings): string[] {
  const whole = normalizeName(name);
  const lastWord = whole.slice(whole.lastIndexOf(" ") + 1);
  return exclusions.filter((entry) => entry === whole || entry === lastWord || entry === lastWord.split(".")[0]);
}

/**
 * An earlier release had a longer built-in list. Settings with more unknown exclusions than this are taken to hold that
 * list.
 */
const MAX_OWN_WORDS = 50;

/** Returns the built-in exclusions that match nothing in the library. The form hides them at first. */
export function unusedExclusions(settings: ProjectSettings, excluded: readonly ExcludedName[]): string[] {
  const matched = new Set(excluded.flatMap(({ name }) => exclusionsOf(name, settings)));
  const isDefault = (entry: string) => DEFAULT_PROJECT_SETTINGS.exclusions.includes(entry);
  const hasEarlierList = settings.exclusions.filter((entry) => !isDefault(entry)).length > MAX_OWN_WORDS;
  return settings.exclusions.filter(
    (entry) => !matched.has(entry) && (isDefault(entry) || (hasEarlierList && !entry.includes(" "))),
  );
}
