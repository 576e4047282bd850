import fs from "node:fs";
import { DEFAULT_PROJECT_SETTINGS, normalizeProjectSettings } from "../analysis/project-settings.ts";
import { mergeSearches } from "../library/saved-searches.ts";
import { readSettings } from "../library/zip/manifest.ts";
import type { SiteSettings } from "../site/site-info.ts";
import { causeOf } from "../util/faults.ts";
import { fieldsOf } from "../util/fields-of.ts";
import type { FolderOptions } from "./arguments.ts";
import { CommandError, errorCode } from "./command-error.ts";

/** Those of `--settings`, under the attributes of `-a`. */
export function settingsOf({ settingsFile, attributes }: Omit<FolderOptions, "folder">): SiteSettings {
  const settings = settingsFile === undefined ? {} : readSettingsFile(settingsFile);
  return { ...settings, attributes: { ...settings.attributes, ...attributes } };
}

/** Reads the `adoc-explorer.json` of an exported library, a file of saved searches, or as much of either as is given. */
export function readSettingsFile(file: string): SiteSettings {
  try {
    const json: unknown = JSON.parse(fs.readFileSync(file, "utf8").replace(/^\ufeff/, ""));
    const {
      version = 1,
      savedSearches,
      projectSettings,
      attributes,
    } = fieldsOf(Array.isArray(json) ? { savedSearches: json } : json);
    if ((savedSearches ?? projectSettings ?? attributes) === undefined)
      throw new Error("it has no savedSearches, projectSettings or attributes");
    const settings = readSettings({
      version,
      attributes,
      savedSearches: Array.isArray(savedSearches)
        ? savedSearches.map((search) => ({ analyzer: "asciidoc", ...search }))
        : savedSearches,
      projectSettings:
        typeof projectSettings !== "object" ? projectSettings : { ...DEFAULT_PROJECT_SETTINGS, ...projectSettings },
    });
    return {
      attributes: settings.attributes,
      savedSearches: mergeSearches([], settings.savedSearches ?? []).searches,
      projectSettings: settings.projectSettings && normalizeProjectSettings(settings.projectSettings),
    };
  } catch (error) {
    const cause = errorCode(error)
      ? `it cannot be read (${errorCode(error)})`
      : error instanceof SyntaxError
        ? `it is not valid JSON: ${error.message}`
        : causeOf(error);
    throw new CommandError(`The settings in ${file} cannot be used: ${cause}.`);
  }
}
