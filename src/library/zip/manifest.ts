// The file at the root of an exported library. With it, each top folder of the zip is a folder of the library.

import { ANALYZER_NAMES, type ProjectSettings } from "../../analysis/analyzer.ts";
import { DEFAULT_PROJECT_SETTINGS, projectSettingsKey } from "../../analysis/project-settings.ts";
import type { Attributes } from "../../asciidoc/document.ts";
import type { SavedSearch } from "../../search/request.ts";
import { fieldsOf } from "../../util/fields-of.ts";
import { mergeSearches, normalizeSearchName } from "../saved-searches.ts";
import { knownProperties } from "../searches-file.ts";
import type { Settings } from "../storage/records.ts";

export const MANIFEST_NAME = "adoc-explorer.json";
const MANIFEST_VERSION = 1;

export function printManifest(settings: Settings): string {
  return `${JSON.stringify({ version: MANIFEST_VERSION, ...settings }, null, 2)}\n`;
}

export function parseManifest(text: string): Partial<Settings> {
  return readSettings(JSON.parse(text));
}

/** It throws an error whose message is a clause that can follow a colon. */
export function readSettings(manifest: unknown): Partial<Settings> {
  const { version, savedSearches, projectSettings, attributes } = fieldsOf(manifest);
  if (version !== MANIFEST_VERSION) throw new Error("it is not of a version that this release knows");
  if (savedSearches !== undefined && !isListOf(savedSearches, isSavedSearch)) {
    throw new Error("its saved searches are malformed");
  }
  if (projectSettings !== undefined && !isProjectSettings(projectSettings)) {
    throw new Error("its project settings are malformed");
  }
  if (attributes !== undefined && !isAttributes(attributes)) throw new Error("its attributes are malformed");
  return { attributes, savedSearches: savedSearches?.map(knownProperties), projectSettings };
}

/** Adds imported settings to the user's own, and overwrites nothing but the defaults. */
export function mergeSettings(own: Settings, imported: Partial<Settings>): Settings {
  return {
    savedSearches: mergeSearches(own.savedSearches, imported.savedSearches ?? []).searches,
    projectSettings: mergeProjects(own.projectSettings, imported.projectSettings),
    attributes: { ...imported.attributes, ...own.attributes },
  };
}

function mergeProjects(own: ProjectSettings, imported: ProjectSettings | undefined): ProjectSettings {
  const isDefault = (settings: ProjectSettings) =>
    projectSettingsKey(settings) === projectSettingsKey(DEFAULT_PROJECT_SETTINGS);
  if (imported === undefined || isDefault(imported)) return own;
  const merged = (list: "foundations" | "families" | "exclusions") => [
    ...new Set([...(isDefault(own) ? [] : own[list]), ...imported[list].map((word) => word.toLowerCase())]),
  ];
  return { foundations: merged("foundations"), families: merged("families"), exclusions: merged("exclusions") };
}

function isListOf<T>(value: unknown, isItem: (item: unknown) => item is T): value is T[] {
  return Array.isArray(value) && value.every(isItem);
}

function isText(value: unknown): value is string {
  return typeof value === "string";
}

function isSavedSearch(value: unknown): value is SavedSearch {
  const { name, query, analyzer } = fieldsOf(value);
  return (
    isText(name) &&
    normalizeSearchName(name) !== "" &&
    isText(query) &&
    ANALYZER_NAMES.some((known) => known === analyzer)
  );
}

function isProjectSettings(value: unknown): value is ProjectSettings {
  const { foundations, families, exclusions } = fieldsOf(value);
  return [foundations, families, exclusions].every((list) => isListOf(list, isText));
}

function isAttributes(value: unknown): value is Attributes {
  return typeof value === "object" && value !== null && !Array.isArray(value) && Object.values(value).every(isText);
}
