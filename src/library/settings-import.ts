// Adds the settings of an exported library to the user's own. An import overwrites nothing but defaults.

import type { ProjectSettings } from "../analysis/analyzer.ts";
import { DEFAULT_PROJECT_SETTINGS, mapLists, projectSettingsKey } from "../analysis/project-settings.ts";
import { overrideAttributes } from "../context/user-attributes.ts";
import { plural, quotedList } from "../util/format.ts";
import { mergeSearches } from "./saved-searches.ts";
import type { SettingsImport } from "./status.ts";
import type { Settings } from "./storage/records.ts";

const MAX_NAMED = 5;

/** Works out what an import from the file `source` would add. Returns null if it would add nothing. */
export function planImport(own: Settings, imported: Partial<Settings>, source: string): SettingsImport | null {
  const { searches: savedSearches } = mergeSearches(own.savedSearches, imported.savedSearches ?? []);
  const searchNames = savedSearches.slice(own.savedSearches.length).map(({ name }) => name);
  const attributes = overrideAttributes(imported.attributes ?? {}, own.attributes);
  const attributeNames = Object.keys(attributes).filter((name) => !Object.hasOwn(own.attributes, name));
  const projectSettings = mergeProjectSettings(own.projectSettings, imported.projectSettings);
  const hasProjects = projectSettingsKey(projectSettings) !== projectSettingsKey(own.projectSettings);
  const parts = [
    describe(searchNames, "saved search", "saved searches"),
    describe(attributeNames, "attribute", "attributes"),
    hasProjects && "project settings",
  ].filter((part) => part !== false);
  if (parts.length === 0) return null;
  // An untouched setting stays out of the edit. Once stored as the user's own, it would override a project file's.
  const touched = (settings: Settings): Partial<Settings> => ({
    ...(searchNames.length > 0 && { savedSearches: settings.savedSearches }),
    ...(attributeNames.length > 0 && { attributes: settings.attributes }),
    ...(hasProjects && { projectSettings: settings.projectSettings }),
  });
  return {
    message: `Imported from ${source}: ${parts.join(", ")}.`,
    before: touched(own),
    after: touched({ savedSearches, attributes, projectSettings }),
  };
}

function describe(names: readonly string[], one: string, many: string): string | false {
  if (names.length === 0) return false;
  return plural(names.length, one, many) + (names.length <= MAX_NAMED ? ` (${quotedList(names)})` : "");
}

/** Joins each list of two project settings. Settings that are the defaults add nothing to the others. */
export function mergeProjectSettings(own: ProjectSettings, added: ProjectSettings | undefined): ProjectSettings {
  const isDefault = (settings: ProjectSettings) =>
    projectSettingsKey(settings) === projectSettingsKey(DEFAULT_PROJECT_SETTINGS);
  if (added === undefined || isDefault(added)) return own;
  return mapLists((list) => [...new Set([...(isDefault(own) ? [] : own[list]), ...added[list]])]);
}
