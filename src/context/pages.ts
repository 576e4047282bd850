// Decides which documents are pages, and walks them. In Antora the folder decides. Elsewhere a page is a document that
// no other page includes, which is known only after the walk.

import { baseName } from "../asciidoc/files.ts";
import { append, compareText } from "../util/lists.ts";
import type { AntoraCatalog } from "./antora/catalog.ts";
import type { FileEvaluation } from "./file-evaluation.ts";
import type { ContextFile } from "./files.ts";
import { type Inclusion, Page } from "./page.ts";
import type { Walk, WalkedPage } from "./walk.ts";

/** All pages of a library, and the inclusions of each file in them. */
export class Pages {
  /** The pages, sorted by path. */
  readonly all: readonly Page[];
  /** The inclusions of all pages, in the order of the pages. */
  readonly inclusions: readonly Inclusion[];
  /** The inclusions of each file. A document's first inclusion covers all of it, preferably as a page of its own. */
  private readonly byFile = new Map<string, Inclusion[]>();

  /** The documents that `walk` has taken over from an earlier walk are not walked again. */
  constructor(allDocuments: readonly ContextFile[], walk: Walk, antora: AntoraCatalog) {
    const documents = allDocuments.filter(({ path }) => !walk.unaffected.has(path));
    const familyOf = (path: string) => {
      const resource = antora.resourceAt(path);
      return resource?.module.component ? resource.family : null;
    };
    const isAntoraPage = (path: string) =>
      familyOf(path) === "nav" || (familyOf(path) === "page" && !/(?:^|\/)_/.test(antora.resourceAt(path)?.file ?? ""));
    const includedNames = includedNamesIn(allDocuments);
    // Likely pages go first, so that few fragments are walked by themselves before their book is.
    const turnOf = ({ path, outline }: ContextFile) => {
      if (isAntoraPage(path)) return 0;
      if (!includedNames.has(baseName(path)) && !familyOf(path)) return 1;
      return outline?.events.some(({ kind }) => kind === "include") ? 2 : 3;
    };
    const turns: ContextFile[][] = [[], [], [], []];
    for (const file of documents) turns[turnOf(file)].push(file);
    const walked: WalkedPage[] = [];
    for (const file of turns.flat())
      if (isAntoraPage(file.path) || !walk.reached.has(file.path)) walked.push(walk.page(file));

    // A file that a later page includes whole has turned out to be a fragment.
    const included = new Set<string>();
    const seen = new Set<FileEvaluation>();
    const noteIncludes = (evaluation: FileEvaluation): void => {
      if (seen.size === seen.add(evaluation).size) return;
      for (const { evaluation: inner, whole } of evaluation.includes) {
        if (inner?.isWholeText) included.add(inner.file.path);
        if (whole) included.add(whole.file.path);
        for (const each of [inner, whole]) if (each) noteIncludes(each);
      }
    };
    const isBuilt = (path: string) => {
      const resource = antora.resourceAt(path);
      return resource?.module.component ? isAntoraPage(path) : resource?.family !== "partial";
    };
    const kept = walked.reverse().filter(({ evaluation }) => {
      const isPage = isAntoraPage(evaluation.file.path) || !included.has(evaluation.file.path);
      if (isPage) noteIncludes(evaluation);
      return isPage;
    });
    // A document that only a discarded fragment reached is now in no page, so it becomes a page itself.
    const keptPaths = new Set(kept.map(({ evaluation }) => evaluation.file.path));
    for (const file of documents) {
      if (keptPaths.has(file.path) || included.has(file.path)) continue;
      kept.push(walk.page(file));
      noteIncludes(kept[kept.length - 1].evaluation);
    }

    const laidOut = new Set<FileEvaluation>();
    this.all = [...kept, ...walk.reusedPages]
      .sort((a, b) => compareText(a.evaluation.file.path, b.evaluation.file.path))
      .map((page) => new Page(page, isBuilt(page.evaluation.file.path), laidOut));
    this.inclusions = this.all.flatMap(({ inclusions }) => inclusions);
    for (const each of this.inclusions.toSorted((a, b) => order(a) - order(b))) {
      const { path } = each.evaluation.file;
      each.number = this.inclusionsOf(path).length;
      append(this.byFile, path, each);
    }
  }

  inclusionsOf(path: string): readonly Inclusion[] {
    return this.byFile.get(path) ?? [];
  }

  /** Returns the inclusion by which a document is indexed and shown by default. */
  first(path: string): Inclusion | undefined {
    return this.byFile.get(path)?.[0];
  }
}

/** Returns the last step of every include's target, as it is written. */
export function includedNamesIn(files: readonly ContextFile[]): Set<string> {
  const names = new Set<string>();
  for (const { outline } of files) {
    for (const event of outline?.events ?? [])
      if (event.kind === "include") names.add(event.target.slice(event.target.search(/[^/$:]*$/)));
  }
  return names;
}

function order({ parent, evaluation, isShown, page }: Inclusion): number {
  return (evaluation.isWholeText ? 0 : 8) + (page.isBuilt ? 0 : 4) + (isShown ? 0 : 2) + (parent ? 1 : 0);
}
