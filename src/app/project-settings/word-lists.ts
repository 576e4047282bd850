import { DEFAULT_PROJECT_SETTINGS, normalizeName, type ProjectSettings } from "../../protocol/types.ts";

export type ListName = keyof ProjectSettings;

const MAX_LENGTH = 100;

export const writeWords = (words: readonly string[]): string => words.join(", ");

/** The entries between commas, semicolons or line ends, as they are stored. */
export function readWords(text: string): string[] {
  return [...new Set(text.split(/[,;\n]/).map(normalizeName))].filter((word) => word !== "");
}

/**
 * What is wrong with one list of the `edited` settings, or null. Only new entries are judged: an excluded name
 * whose foundation has gone does no harm, and is wanted again when that comes back.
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
