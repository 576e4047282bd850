// Works out which settings the URL must carry, so that someone who opens it gets the same view. A setting in the URL is
// either a copy of the visitor's stored one, or came with somebody else's link and overrides the stored one.
import type { LibraryState, SearchSettings } from "../../protocol/types.ts";
import {
  DEFAULT_PROJECT_SETTINGS,
  type ProjectSettings,
  projectSettingsKey,
  sameAttributes,
} from "../../protocol/types.ts";
import { isAmong } from "../saved-searches/saved-list.ts";
import type { View } from "../view/view.ts";

export function sameProjects(a: ProjectSettings, b: ProjectSettings): boolean {
  return a === b || projectSettingsKey(a) === projectSettingsKey(b);
}

/** Records which settings in the URL are copies of the visitor's own. The others came with a link. */
export interface OwnSettings {
  readonly projects: boolean;
  readonly attributes: boolean;
  readonly savedSearches: readonly string[];
}

export const NONE_OWN: OwnSettings = { projects: false, attributes: false, savedSearches: [] };

interface AddressSettings extends Pick<View, "choices" | "linkedSearches" | "linkedProjects" | "linkedAttributes"> {
  readonly own: OwnSettings;
}

/**
 * Returns the settings that the URL should hold now. Copies of the visitor's settings follow the stored ones, and a
 * filter by a deleted saved search is dropped. A setting that came with a link stays until it equals the visitor's own.
 */
export function settingsForAddress(
  view: View,
  stored: SearchSettings & Pick<LibraryState, "attributes">,
  wasOwn: OwnSettings,
): AddressSettings {
  const storedSearch = (name: string) => stored.savedSearches.find((search) => search.name === name);
  const foreignSearches = view.linkedSearches.filter(
    (search) => !wasOwn.savedSearches.includes(search.name) && !isAmong(search, stored.savedSearches),
  );
  const chosen = view.choices.set ?? [];
  const kept = chosen.filter((name) => storedSearch(name) || !wasOwn.savedSearches.includes(name));
  const ownSearches = [...kept, ...(view.excluded.set ?? [])].flatMap((name) =>
    foreignSearches.some((search) => search.name === name) ? [] : (storedSearch(name) ?? []),
  );

  const { linkedProjects } = view;
  const ownsProjects = wasOwn.projects || !linkedProjects || sameProjects(linkedProjects, stored.projectSettings);
  const ownProjects = sameProjects(stored.projectSettings, DEFAULT_PROJECT_SETTINGS) ? null : stored.projectSettings;
  const ownsAttributes =
    wasOwn.attributes || !view.linkedAttributes || sameAttributes(view.linkedAttributes, stored.attributes);
  const ownAttributes = Object.keys(stored.attributes).length > 0 ? stored.attributes : null;
  return {
    linkedAttributes: ownsAttributes ? ownAttributes : view.linkedAttributes,
    choices: kept.length < chosen.length ? { ...view.choices, set: kept } : view.choices,
    linkedSearches: [...foreignSearches, ...ownSearches],
    linkedProjects: ownsProjects ? ownProjects : linkedProjects,
    own: {
      projects: ownsProjects,
      attributes: ownsAttributes,
      savedSearches: ownSearches.map((search) => search.name),
    },
  };
}
