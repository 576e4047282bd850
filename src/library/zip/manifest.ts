// The manifest is the file of settings at the root of an exported library. In a zip that has one, each top folder is a
// folder of the library. It shares its name and its schema with the project file of an ordinary folder.

import { SETTINGS_VERSION } from "../../project-file/version.ts";
import { fieldsOf } from "../../util/fields-of.ts";
import type { Settings } from "../storage/records.ts";

const PROJECT_FILE_KEYS = ["$schema", "exclude", "synonyms", "labels", "check"];

export function printManifest(settings: Settings): string {
  return `${JSON.stringify({ version: SETTINGS_VERSION, ...settings }, null, 2)}\n`;
}

/** Tells a manifest from a project file. A manifest has a `version`, and no key that only a project file can have. */
export function isManifest(text: string): boolean {
  try {
    const keys = Object.keys(fieldsOf(JSON.parse(text)));
    return keys.includes("version") && !keys.some((key) => PROJECT_FILE_KEYS.includes(key));
  } catch {
    // A damaged manifest still starts as the export wrote it.
    return /^\s*\{\s*"version"/.test(text);
  }
}
