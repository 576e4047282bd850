import fs from "node:fs";
import path from "node:path";
import type { Attributes } from "../asciidoc/document.ts";
import { overrideAttributes } from "../context/user-attributes.ts";
import { mergeSearches } from "../library/saved-searches.ts";
import { parseProjectFile } from "../project-file/parse.ts";
import { formatMessage, PROJECT_FILE_NAME, type ProjectFileSettings } from "../project-file/settings.ts";
import type { SiteSettings } from "../site/site-info.ts";
import { unique } from "../util/lists.ts";
import type { FolderOptions } from "./arguments.ts";
import { CommandError, cannotRead } from "./command-error.ts";
import type { Warn } from "./folder.ts";

/** The folder of a command, and the flags that choose or override its project file. */
export type SettingsFlags = Pick<FolderOptions, "folder"> & Partial<FolderOptions>;

/** A project file with the flags applied. `check.baseline` is a path from the working folder. */
export interface CommandSettings extends Omit<ProjectFileSettings, "exclude" | "attributes" | "savedSearches"> {
  readonly exclude: readonly string[];
  readonly attributes: Attributes;
  readonly savedSearches?: SiteSettings["savedSearches"];
}

/**
 * Reads the file of `--settings`, or else the folder's own project file if it has one. The globs of `--exclude` are
 * added to the file's, and the attributes of `-a` override the file's. An error in the file throws a `CommandError`.
 */
export function readCommandSettings(flags: SettingsFlags, warn: Warn): CommandSettings {
  const file = flags.settingsFile ?? path.join(flags.folder, PROJECT_FILE_NAME);
  const isAbsent = flags.settingsFile === undefined && !fs.existsSync(file);
  const settings = isAbsent ? {} : readProjectFile(file, warn);
  const { exclude = [], attributes = {}, savedSearches, check } = settings;
  const baseline =
    check?.baseline && (path.isAbsolute(check.baseline) ? check.baseline : path.join(file, "..", check.baseline));
  return {
    ...settings,
    exclude: unique([...exclude, ...(flags.exclude ?? []).map((glob) => glob.replaceAll(path.sep, "/"))]),
    attributes: overrideAttributes(attributes, flags.attributes ?? {}),
    savedSearches: savedSearches && mergeSearches([], savedSearches).searches,
    check: check && { ...check, baseline },
  };
}

/** Picks the settings that a page needs. The others, such as the names of excluded files, must not reach a site. */
export function siteSettingsOf(settings: CommandSettings): SiteSettings {
  const { attributes, savedSearches, projectSettings, synonyms } = settings;
  return { attributes, savedSearches, projectSettings, synonyms };
}

function readProjectFile(file: string, warn: Warn): ProjectFileSettings {
  let text: string;
  try {
    text = fs.readFileSync(file, "utf8");
  } catch (error) {
    throw new CommandError(`The settings in ${file} cannot be used: ${cannotRead(error)}.`);
  }
  const { settings, errors, warnings } = parseProjectFile(text);
  for (const message of [...warnings, ...errors.slice(0, -1)]) warn(formatMessage(file, message));
  if (errors.length > 0) throw new CommandError(formatMessage(file, errors[errors.length - 1]));
  return settings;
}
