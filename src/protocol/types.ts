// Every type, constant and small function that the page shares with the workers. Nothing here may pull the engine into the page's bundle.

export { ANALYZER_NAMES, type AnalyzerName, type ProjectSettings } from "../analysis/analyzer.ts";
export {
  DEFAULT_PROJECT_SETTINGS,
  normalizeName,
  projectSettingsKey,
  wordToExclude,
} from "../analysis/project-settings.ts";
export type { Attributes, ReadableFile } from "../asciidoc/document.ts";
export type { AttributeUse } from "../context/context.ts";
export * from "../context/problem.ts";
export * from "../context/reference-lists.ts";
export { destinationKey } from "../context/resolved-file.ts";
export type { ContentsEntry } from "../context/table-of-contents.ts";
export * from "../context/user-attributes.ts";
export type { PageEntries } from "../library/drop/disk-folder.ts";
export type { Guides } from "../library/guides.ts";
export type { ProjectFile } from "../library/project-files.ts";
export * from "../library/saved-searches.ts";
export * from "../library/searches-file.ts";
export * from "../library/state.ts";
export type * from "../library/status.ts";
export { DATABASE_NAME, type Settings } from "../library/storage/records.ts";
export { formatMessage } from "../project-file/settings.ts";
export { switchesIn } from "../render/conditional-text.ts";
export type { Files } from "../render/files.ts";
export type { PageMatch } from "../render/page-matches.ts";
export type { Rendering, RenderOptions, render } from "../render/render.ts";
export * from "../search/answer.ts";
export * from "../search/build-request.ts";
export { jsonParts } from "../search/export.ts";
export * from "../search/export-csv.ts";
export * from "../search/project-choice.ts";
export type { ExcludedName } from "../search/projects/project-names.ts";
export * from "../search/request.ts";
export * from "../search/row-text.ts";
export * from "../search/snippets/highlights.ts";
export * from "../site/site-info.ts";
export { TEXT_FIELDS } from "../text/document.ts";
export { SCAFFOLDING } from "../text/folder-titles.ts";
export * from "../text/links.ts";
export * from "../text/sections.ts";
export type * from "./main-worker-api.ts";
