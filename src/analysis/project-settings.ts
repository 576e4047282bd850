import type { ProjectSettings } from "./analyzer.ts";

const words = (text: string) => text.trim().split(/\s+/);

const FUNCTION_WORDS = words(`
  a about after all already also although always an and any are as at be because been before being between both but by
  can cannot could did didn do does doesn don during each either every for from had has have here how however i if in
  instead into is isn it its itself just like may might must my no nor not now of on once one only or other our over
  own provides shall should since so some still such supports than that the their them then there these they this
  those though through to too under unless until up use used uses using versus via vs was we were what when where
  whether which while who whose why will with within without won would yet you your
`);

/** What follows a foundation's name in licence headers, and in talk of the foundation, its servers or its IDE. */
const OTHER_WORDS = words(`
  account accounts apache archives author board boilerplate browser committee committer committers community
  configurations connector console contribution contributor contributors desktop distribution
  distributions docs documentation eclipse event events foundation github groovy home html https icla id incubator
  infra infrastructure installation integration jira ldap legal licence licenced licences license licensed licenses
  load local logo logos mailing marketplace member members metadata mirror mirrors mod module modules nexus open
  organization plug plugin plugins pmc pmcs policy port prefixes project projects public release releases repositories
  repository resources server servers settings site snapshot snapshots software staging style technologies tlp tools
  trademark trademarks update user users v2 version versions voting warnings way web website welcome wiki workspace
`);

/** Excluded whole, because the last word is a project elsewhere: Apache Commons Configuration. */
const WHOLE_NAMES = ["apache configuration"];

export const DEFAULT_PROJECT_SETTINGS: ProjectSettings = {
  foundations: ["apache", "eclipse"],
  families: ["commons"],
  exclusions: [...FUNCTION_WORDS, ...OTHER_WORDS, ...WHOLE_NAMES].sort(),
};

/** A name as it is stored: in lower case, with single spaces. */
export function normalizeName(text: string): string {
  return text.trim().replace(/\s+/g, " ").toLowerCase();
}

/** Each list in lower case and in order, without blanks and repeats. */
export function normalizeProjectSettings(settings: ProjectSettings): ProjectSettings {
  const normalized = (list: readonly string[]) =>
    [...new Set(list.map(normalizeName))].filter((word) => word !== "").sort();
  return {
    foundations: normalized(settings.foundations),
    families: normalized(settings.families),
    exclusions: normalized(settings.exclusions),
  };
}

/** Equal for settings that differ only in order, case or repeats. It is short, since indexes are stored under it. */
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
  return hash(0x01000193) + hash(0x5bd1e995);
}

/**
 * The last word of a name or of its tree path, which is what excludes a bare family.
 * Null for a foundation alone. An excluded family ends the mentions of the family alone, not those of its members.
 */
export function wordToExclude(name: string): string | null {
  const parts = normalizeName(name).split(/[ /]/);
  return parts.length > 1 ? parts[parts.length - 1] : null;
}
