import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { DEFAULT_PROJECT_SETTINGS } from "../analysis/project-settings.ts";
import { baseName, isDocumentName } from "../asciidoc/files.ts";
import { isBuildFile, isPlaybook, MAKEFILES } from "../context/files.ts";
import { CHUNK_ENDING } from "../site/chunk.ts";
import { type Publication, publish } from "../site/publish/publish.ts";
import { CHUNKS_FOLDER, type SiteSettings } from "../site/site-info.ts";
import { formatBytes, plural } from "../util/format.ts";
import { sum } from "../util/lists.ts";
import type { SiteOptions } from "./arguments.ts";
import { countDocuments, readCollection } from "./collection.ts";
import { CommandError } from "./command-error.ts";
import { type FolderFile, findFolder, isWithin, listFiles, nameInLibrary, type Warn } from "./folder.ts";
import { FolderFiles } from "./folder-files.ts";
import { type SiteFiles, withoutSample, withSiteInfo } from "./page.ts";

export interface BuildOptions extends SiteOptions {
  readonly settings: SiteSettings;
  /** The folder that the site will be written to. If it lies within the documents' folder, its files are not read. */
  readonly out: string;
  readonly exclude?: readonly string[];
  readonly warn: Warn;
  onProgress(step: string, done: number, total: number): void;
}

/** Builds a static site in memory. Returns its files, and a summary of what they publish. */
export async function buildSite(
  folder: string,
  page: SiteFiles,
  options: BuildOptions,
): Promise<{ files: SiteFiles; publication: Publication }> {
  const { out, exclude, warn, onProgress, settings: given, ...info } = options;
  const { attributes = {}, synonyms, ...settings } = given;
  const root = findFolder(folder);
  const shown: FolderFile[] = [];
  for (const file of withoutOutput(listFiles(root, warn, exclude), root, out, warn)) {
    if (!baseName(file.name).startsWith(".") || isBuildFile(file.name)) shown.push(file);
    else if (isDocumentName(file.name)) warn(`Skipped ${file.name}: a hidden file is not published.`);
  }
  const folderFiles = new FolderFiles(folder, root, shown);
  const { found } = folderFiles;
  countDocuments(folder, found.keys());
  const { context, files, structures } = await readCollection(folderFiles, { attributes, warn, onProgress });
  countDocuments(folder, files.keys());
  warnOfCostlySearches(settings, warn);

  const published = {
    name: nameInLibrary(folder),
    context,
    structures,
    files: new Map([...files].filter(([file]) => !baseName(file).startsWith("."))),
    isBuildFile: (file: string) =>
      isPlaybook(file, context.files.get(file)?.text ?? "") ||
      // No value is taken from a makefile, and a tutorial may well show its own.
      [baseName(file), path.basename(found.get(file)?.location ?? "")].some(
        (each) => isBuildFile(each) && !MAKEFILES.includes(each),
      ),
  };
  const projects = settings.projectSettings ?? DEFAULT_PROJECT_SETTINGS;
  const publication = await publish(published, { projects, synonyms, compress: gzipSync, warn, onProgress });
  const addressOf = (chunk: string) => `${CHUNKS_FOLDER}/${chunk}${CHUNK_ENDING}`;
  const chunks = Array.from(publication.chunks, ([chunk, bytes]) => [addressOf(chunk), bytes] as const);
  const url = addressOf(publication.root);
  const ownPage = withSiteInfo(withoutSample(page), { ...info, kind: "built", url, settings });
  return { files: new Map([...chunks, ...ownPage]), publication };
}

const MAX_NAMED_DOCUMENTS = 20;

/** Leaves out the files under `out`, so that a site written within the folder is not published by the next build. */
function withoutOutput(files: Iterable<FolderFile>, root: string, out: string, warn: Warn): FolderFile[] {
  const place = fs.existsSync(out) ? fs.realpathSync(out) : null;
  if (place === root)
    throw new CommandError("--out is the folder of documents itself. Give the site a folder of its own.");
  const all = [...files];
  if (place === null || isWithin(place, root)) return all;
  const isOutput = ({ location }: FolderFile) => isWithin(place, location);
  const documents = all.filter((file) => isOutput(file) && isDocumentName(file.name));
  for (const { name } of documents.slice(0, MAX_NAMED_DOCUMENTS)) warn(`Skipped ${name}: it is under --out.`);
  if (documents.length > MAX_NAMED_DOCUMENTS)
    warn(`Skipped ${plural(documents.length - MAX_NAMED_DOCUMENTS, "more document")} under --out.`);
  return all.filter((file) => !isOutput(file));
}

/**
 * Warns of saved searches that need every document's text. They are counted as a filter, so they run with each search.
 */
function warnOfCostlySearches({ savedSearches = [] }: SiteSettings, warn: Warn): void {
  for (const { name, text, analyzer } of savedSearches) {
    if (text || analyzer !== "asciidoc")
      warn(
        `The saved search “${name}” needs ${text ? "exact text" : "another analyzer"}, so each visitor will fetch every document.`,
      );
  }
}

const OTHER_FILES = [
  ["image", "image", ""],
  ["attachment", "linked file", ", whole"],
  ["included", "included file", ", whole"],
  ["excerpt", "included file", ", only the included lines"],
] as const;

/** Files that are neither documents nor images are named, since a publisher may not expect them. */
const MAX_NAMED = 5;

export function describePublication(
  { documents, others, guesses, chunks, synonymGroups }: Publication,
  out: string,
): string {
  const lines = OTHER_FILES.flatMap(([kind, noun, extent]) => {
    const paths = others.filter((file) => file.kind === kind).map((file) => file.path);
    const names =
      kind === "image" ? "" : `: ${paths.slice(0, MAX_NAMED).join(", ")}${paths.length > MAX_NAMED ? ", …" : ""}`;
    return paths.length > 0 ? `  ${plural(paths.length, noun)}${extent}${names}` : [];
  });
  const bytes = formatBytes(sum(Array.from(chunks.values(), ({ length }) => length)));
  return [
    `Wrote a site with ${plural(documents, "document")} to ${out}. Copy it to any static host. It publishes:`,
    `  ${plural(documents, "document")}, whole, with their comments and the attribute values that they show`,
    ...lines,
    ...(synonymGroups > 0 ? [`  ${plural(synonymGroups, "group")} of synonyms`] : []),
    `  in ${plural(chunks.size, "chunk")} of ${bytes} in all. No other file of the folder is in it.`,
    ...(guesses.length > 0
      ? ["Not published, because only a guess found them. Make each target exact to publish its file:"]
      : []),
    ...guesses.map(({ from, line, target, path }) => `  ${from}:${line}: ${target} may mean ${path}`),
  ].join("\n");
}
