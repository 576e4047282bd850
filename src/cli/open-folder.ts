import { DEFAULT_PROJECT_SETTINGS } from "../analysis/project-settings.ts";
import type { SearchSettings } from "../search/build-request.ts";
import type { FolderOptions } from "./arguments.ts";
import { countDocuments } from "./collection.ts";
import { findFolder, listFiles, readFile, type UnreadableFolder, type Warn } from "./folder.ts";
import { FolderFiles } from "./folder-files.ts";
import type { IndexingOptions } from "./folder-index.ts";
import { readCommandSettings } from "./project-file.ts";
import type { Paint } from "./terminal.ts";

export interface Surroundings {
  readonly env: NodeJS.ProcessEnv;
  readonly paint: Paint;
  readonly warn: Warn;
  onProgress(step: string, done: number, total: number): void;
}

/** Lists a folder and reads its settings, which is the first step of every command that searches or checks it. */
export function openFolder(command: FolderOptions, { warn, onProgress }: Surroundings, readBytes = readFile) {
  const { folder } = command;
  const projectFile = readCommandSettings(command, warn);
  const { exclude, attributes, synonyms, savedSearches = [], projectSettings = DEFAULT_PROJECT_SETTINGS } = projectFile;
  const root = findFolder(folder);
  const unreadableFolders: UnreadableFolder[] = [];
  const listed = listFiles(root, warn, exclude, (each) => unreadableFolders.push(each));
  const files = new FolderFiles(folder, root, listed, readBytes);
  countDocuments(folder, files.found.keys());
  const settings: SearchSettings = { savedSearches, projectSettings };
  const options: IndexingOptions = { attributes, projects: projectSettings, synonyms, warn, onProgress };
  return { files, settings, options, projectFile, unreadableFolders };
}

export type OpenedFolder = ReturnType<typeof openFolder>;
