import type { ProjectSettings } from "../analysis/analyzer.ts";
import { mapLists } from "../analysis/project-settings.ts";
import type { Attributes } from "../asciidoc/document.ts";
import type { SavedSearch } from "../search/request.ts";
import { mergeSearches, searchKey } from "./saved-searches.ts";
import type { Settings } from "./storage/records.ts";

/**
 * A change of settings, as what they were when the user began and what the user made of them. Only the difference
 * is applied, so that what another tab changed in the meantime stays.
 */
export interface SettingsEdit {
  readonly before: Partial<Settings>;
  readonly after: Partial<Settings>;
}

/** Returns the new values of the settings that the edit touches, and leaves the other keys out. */
export function applyEdit(current: Settings, { before, after }: SettingsEdit): Partial<Settings> {
  return {
    ...(after.attributes && {
      attributes: editAttributes(current.attributes, before.attributes ?? current.attributes, after.attributes),
    }),
    ...(after.savedSearches && {
      savedSearches: editSearches(current.savedSearches, before.savedSearches ?? [], after.savedSearches),
    }),
    ...(after.projectSettings && {
      projectSettings: editProjects(
        current.projectSettings,
        before.projectSettings ?? current.projectSettings,
        after.projectSettings,
      ),
    }),
  };
}

function editAttributes(current: Attributes, before: Attributes, after: Attributes): Attributes {
  const { kept, added } = difference(Object.entries(current), Object.entries(before), Object.entries(after), (entry) =>
    JSON.stringify(entry),
  );
  return Object.fromEntries([...kept, ...added]);
}

function editSearches(current: readonly SavedSearch[], before: readonly SavedSearch[], after: readonly SavedSearch[]) {
  const keyOf = (search: SavedSearch) => `${search.name}\n${searchKey(search)}`;
  const { kept, added } = difference(current, before, after, keyOf);
  return mergeSearches(kept, added).searches;
}

function editProjects(current: ProjectSettings, before: ProjectSettings, after: ProjectSettings): ProjectSettings {
  return mapLists((list) => {
    const { kept, added } = difference(current[list], before[list], after[list], (word) => word);
    return [...new Set([...kept, ...added])];
  });
}

function difference<T>(current: readonly T[], before: readonly T[], after: readonly T[], keyOf: (item: T) => string) {
  const [was, is] = [new Set(before.map(keyOf)), new Set(after.map(keyOf))];
  return {
    kept: current.filter((item) => is.has(keyOf(item)) || !was.has(keyOf(item))),
    added: after.filter((item) => !was.has(keyOf(item))),
  };
}
