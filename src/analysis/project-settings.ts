import type { ProjectSettings } from "./analyzer.ts";

const words = (text: string) => text.trim().split(/\s+/);

/**
 * A function word follows a foundation by chance: at the start of the next line, in a title, or where the foundation is
 * in lower case.
 */
const FUNCTION_WORDS = words("a after an and are as at by for from if in is it of on or that the this to with you");

/** Licence headers, and talk of a foundation, its servers or its IDE, put these words after its name. */
const OTHER_WORDS = words(`
  apache archives author board browser committee committer committers community connector contributor desktop
  distribution eclipse faq faqs foundation github groovy html https icla id incubator infra infrastructure jira
  legal licence license licenses logo marketplace mod nexus open organization plugin plugins pmc pmcs prefixes project
  projects public release server site snapshot snapshots software technologies tlp tools users way workspace
`);

/**
 * A few names are excluded whole, because their last word is a project elsewhere: Apache Commons Configuration, Spring
 * LDAP.
 */
const WHOLE_NAMES = ["apache configuration", "apache ldap", "apache web"];

export const DEFAULT_PROJECT_SETTINGS: ProjectSettings = {
  foundations: ["apache", "eclipse"],
  families: ["commons"],
  exclusions: [...FUNCTION_WORDS, ...OTHER_WORDS, ...WHOLE_NAMES].sort(),
};

/** Returns a name as it is stored: in lower case, with single spaces. */
export function normalizeName(text: string): string {
  return text.trim().replace(/\s+/g, " ").toLowerCase();
}

/** Returns the settings with each list in lower case and sorted, without blanks and duplicates. */
export function normalizeProjectSettings(settings: ProjectSettings): ProjectSettings {
  return mapLists((list) => [...new Set(settings[list].map(normalizeName))].filter((word) => word !== "").sort());
}

/**
 * Returns a short hash of the settings, under which postings are stored. Order, case and duplicates do not affect it.
 */
export function projectSettingsKey(settings: ProjectSettings): string {
  const text = JSON.stringify(normalizeProjectSettings(settings));
  const hash = (multiplier: number) => {
    let state = 0x811c9dc5;
    for (let i = 0; i < text.length; i++) {
      state = Math.imul(state ^ text.charCodeAt(i), multiplier);
      state ^= state >>> 15;
    }
    return (state >>> 0).toString(16).padStart(8, "0");
  };
  return hash(0x01000193) + hash(0x5bd1e995) + (settings.shortNames ? "s" : "");
}

/**
 * Returns the exclusion for a name or tree path, which is its last word, or null for a foundation alone. Excluding a
 * family removes the mentions of the family alone, and not those of its members.
 */
export function wordToExclude(name: string): string | null {
  const parts = normalizeName(name).split(/[ /]/);
  return parts.length > 1 ? parts[parts.length - 1] : null;
}

export type ListName = Exclude<keyof ProjectSettings, "shortNames">;

/** Makes one value for each of the word lists of the project settings. */
export function mapLists<Value>(make: (list: ListName) => Value): Record<ListName, Value> {
  return { foundations: make("foundations"), families: make("families"), exclusions: make("exclusions") };
}
