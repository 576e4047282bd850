// Finds the files that nothing uses. Any sign of use counts, even a guess or a reference in a skipped branch, because
// a writer may delete what is reported.

import { baseName, folderOf, isImageName } from "../asciidoc/files.ts";
import { groupBy } from "../util/lists.ts";
import { type AntoraCatalog, isPublished, type Resource } from "./antora/catalog.ts";
import type { ContextFile } from "./files.ts";
import type { Pages } from "./pages.ts";
import { lastName } from "./paths.ts";
import type { FoundProblem } from "./problem.ts";

const LONGEST_PATH = 500;
/** Readers and tools open these documents by their names. */
const ENTRY_POINT = /^(?:index|readme|changelog|contributing|license)\b/i;

class Usage {
  readonly included = new Set<string>();
  readonly linked = new Set<string>();
  readonly inNav = new Set<string>();
  /** The nav files that include something which the library lacks, and may therefore list any page. */
  readonly incompleteNavs = new Set<string>();
  /** The file names in targets that were not resolved and in attribute values, such as the source of a diagram. */
  private readonly names = new Set<string>();
  /** The targets of `include-code::`, each of which stands for a file in every language. */
  private readonly sourceNames = new Set<string>();

  constructor(pages: Pages, files: Iterable<ContextFile>) {
    for (const { inclusions, resource, path: page } of pages.all) {
      const isNav = resource?.family === "nav";
      for (const { evaluation, resolutions } of inclusions) {
        for (const { found, target, event, isSkipped } of evaluation.includes) {
          if (event.setting === "source-file") this.sourceNames.add(baseName(target));
          if (found && found.path !== evaluation.file.path) this.included.add(found.path);
          if (!found || found.guess) this.mention(target);
          if (!found && isNav && !isSkipped) this.incompleteNavs.add(page);
        }
        for (const [at, { target }] of evaluation.targets.entries()) {
          const { destination, named, guess } = resolutions[at];
          if (!destination || guess) this.mention(target);
          for (const path of [destination?.path, named]) {
            if (path !== undefined && path !== evaluation.file.path) this.linked.add(path);
            if (path !== undefined && isNav) this.inNav.add(path);
          }
        }
      }
    }
    for (const { outline } of files)
      for (const event of outline?.events ?? []) if (event.kind === "entry" && event.value) this.mention(event.value);
  }

  has(path: string): boolean {
    const name = baseName(path);
    return (
      this.included.has(path) ||
      this.linked.has(path) ||
      this.names.has(name) ||
      this.sourceNames.has(name.replace(/\.\w+$/, ""))
    );
  }

  private mention(text: string): void {
    if (text.length > LONGEST_PATH || !text.includes(".")) return;
    const path = text.replace(/^image:+|[[#?].*/g, "");
    this.names.add(lastName(path).replaceAll("%20", " "));
  }
}

export function findUnusedFiles(
  files: ReadonlyMap<string, ContextFile>,
  pages: Pages,
  antora: AntoraCatalog,
  startPages: ReadonlySet<string>,
): FoundProblem[] {
  const usage = new Usage(pages, files.values());
  const problems: FoundProblem[] = [];
  const report = (path: string, message: string) =>
    problems.push({ path, line: 1, column: 1, kind: "unused", target: path.slice(path.indexOf("/") + 1), message });

  function checkResource(path: string, resource: Resource): void {
    const { family, module } = resource;
    if (family === null || family === "nav") return;
    if (family === "page" && isPublished(resource)) {
      const navFiles = module.component?.navFiles ?? [];
      const isKnown = navFiles.length > 0 && navFiles.every((nav) => files.has(nav) && !usage.incompleteNavs.has(nav));
      if (isKnown && !usage.inNav.has(path) && !startPages.has(path)) report(path, "No nav file lists this page.");
    } else if (!usage.has(path)) report(path, `Nothing uses this ${family === "page" ? "hidden page" : family}.`);
  }

  const others: ContextFile[] = [];
  for (const file of files.values()) {
    const resource = antora.resourceAt(file.path);
    if (baseName(file.path).startsWith(".")) continue;
    if (resource?.module.component) checkResource(file.path, resource);
    else if (file.isDocument || isImageName(file.path)) others.push(file);
  }

  for (const group of groupBy(others, ({ path, isDocument }) => `${isDocument} ${folderOf(path)}`)) {
    const [{ isDocument }] = group;
    // A document that is merely not linked to is still a page, so only a folder of included documents has leftovers.
    const used = group.filter(({ path }) => (isDocument ? usage.included.has(path) : usage.has(path)));
    if (used.length * 2 <= group.length) continue;
    for (const { path } of group) {
      if (usage.has(path) || (isDocument && isEntryPoint(path, pages))) continue;
      report(path, `Nothing uses this ${isDocument ? "document" : "image"}, unlike most others in its folder.`);
    }
  }
  return problems;
}

/** A book's main file lies among its chapters, and nothing includes it. */
function isEntryPoint(path: string, pages: Pages): boolean {
  const folder = `${folderOf(path)}/`;
  const includes = pages.first(path)?.evaluation.includes ?? [];
  return ENTRY_POINT.test(baseName(path)) || includes.some(({ found }) => found?.path.startsWith(folder));
}
