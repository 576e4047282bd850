import type { EventPlace } from "../asciidoc/outline.ts";
import { type DocumentLinks, ERROR_KINDS, PROBLEM_KINDS } from "../text/links.ts";
import { append, unique } from "../util/lists.ts";
import type { ContextFile } from "./files.ts";
import type { Inclusion } from "./page.ts";
import type { Pages } from "./pages.ts";
import type { FoundProblem } from "./problem.ts";
import type { ProblemFinder } from "./problem-finder.ts";
import type { ProblemRules } from "./problem-rules.ts";
import type { ListedReference, ReferenceKind, ReferenceLists } from "./reference-lists.ts";

interface Reference extends ListedReference {
  readonly path: string;
}

const isReferenceKind = (kind: string): kind is (typeof ERROR_KINDS)[number] | "link" =>
  kind === "link" || ERROR_KINDS.some((each) => each === kind);

/** Returns a key that is equal for one problem as it is found through several pages. */
export function problemKey({ path, line, column, kind, target, tag }: FoundProblem): string {
  return JSON.stringify([path, line, column, kind, target, tag]);
}

/** The references between the files, in both directions, and the problems of each document. */
export class LinkGraph {
  private readonly outgoing = new Map<string, Reference[]>();
  private readonly incoming = new Map<string, Reference[]>();
  private readonly problems = new Map<string, (FoundProblem & { readonly lineInDocument: number })[]>();
  /** Every include and link of each document with its source offset, including the links to its own ids. */
  private readonly placed = new Map<string, (Reference & { readonly offset: number })[]>();

  constructor(
    documents: readonly ContextFile[],
    pages: Pages,
    finder: ProblemFinder,
    unused: ReadonlyMap<string, FoundProblem>,
  ) {
    for (const { path: from } of documents) {
      const references = new Map<string, Reference>();
      const problems = new Map<string, FoundProblem & { lineInDocument: number }>();
      /** Anything in an included file that is not a document is attributed to the line that includes it. */
      const visit = (inclusion: Inclusion, directive?: EventPlace) => {
        const add = (kind: ReferenceKind, own: EventPlace, target: string, path: string, anchor?: string) => {
          const { line, offset } = directive ?? own;
          if (path !== from) references.set(`${line} ${target} ${path}`, { from, line, kind, target, path, anchor });
          if (path !== from || anchor) append(this.placed, from, { from, line, kind, target, path, anchor, offset });
        };
        const { evaluation, resolutions, children } = inclusion;
        for (const { event, target, found } of evaluation.includes)
          if (found) add("include", event, target, found.path);
        for (const [at, place] of evaluation.targets.entries()) {
          const { kind, target } = place;
          const { destination } = resolutions[at];
          if (destination)
            add(kind, place, target, destination.path, kind === "image" ? undefined : destination.anchor);
        }
        for (const problem of finder.in(inclusion)) {
          const key = problemKey(problem) + problem.missing;
          // A problem that one page proves replaces the same problem from a page that needs the disk to tell.
          if (!problems.has(key) || problems.get(key)?.needsDisk)
            problems.set(key, { ...problem, lineInDocument: directive?.line ?? problem.line });
        }
        for (const [{ event }, child] of children)
          if (!child.evaluation.file.isDocument) visit(child, directive ?? event);
      };
      for (const inclusion of pages.inclusionsOf(from)) visit(inclusion);
      const ofFile = unused.get(from);
      if (ofFile) problems.set("", { ...ofFile, lineInDocument: 0 });
      const outgoing = [...references.values()].sort((a, b) => a.line - b.line);
      this.outgoing.set(from, outgoing);
      for (const reference of outgoing) append(this.incoming, reference.path, reference);
      const sorted = [...problems.values()].sort((a, b) => a.lineInDocument - b.lineInDocument || a.column - b.column);
      if (sorted.length > 0) this.problems.set(from, sorted);
    }
  }

  problemsOf(path: string): readonly FoundProblem[] {
    return this.problems.get(path) ?? [];
  }

  lists(from: string): ReferenceLists {
    const outgoing = this.outgoing.get(from) ?? [];
    const incoming = this.incoming.get(from) ?? [];
    const isInclude = ({ kind }: ListedReference) => kind === "include";
    return {
      includedBy: incoming.filter(isInclude),
      includes: outgoing.filter(isInclude),
      linkedFrom: incoming.filter((each) => !isInclude(each)),
      linksTo: outgoing.filter((each) => !isInclude(each)),
      broken: (this.problems.get(from) ?? []).flatMap(({ lineInDocument: line, kind, target, needsDisk }) =>
        !needsDisk && isReferenceKind(kind)
          ? { from, line, kind, target: kind === "attribute" ? `{${target}}` : target, path: null }
          : [],
      ),
    };
  }

  links(path: string, rules: ProblemRules): DocumentLinks {
    const { includes, linkedFrom, linksTo } = this.lists(path);
    const found = this.problemsOf(path).filter((each) => !each.needsDisk && !rules.isIgnored(each));
    const problems = PROBLEM_KINDS.filter(
      (kind) => rules.levelOf(kind) !== "off" && found.some((each) => each.kind === kind),
    );
    const targets = (list: readonly ListedReference[]) => unique(list.flatMap((each) => each.path ?? []));
    const [paths, included] = [targets(linksTo), targets(includes)];
    const [linkIndexes, includeIndexes] = [paths, included].map((list) => new Map(list.map((each, at) => [each, at])));
    const references = (this.placed.get(path) ?? []).map(({ kind, offset, path: to, anchor }) =>
      kind === "include"
        ? `${offset}<${includeIndexes.get(to)}`
        : `${offset}>${linkIndexes.get(to) ?? ""}${anchor ? `#${anchor}` : ""}`,
    );
    return {
      ...(includes.length > 0 && { includes: included }),
      ...(linksTo.length > 0 && { linksTo: paths }),
      ...(references.length > 0 && { references: unique(references).join("\n") }),
      ...(linkedFrom.length > 0 && { linkedFrom: new Set(linkedFrom.map(({ from }) => from)).size }),
      ...(problems.length > 0 && { problems }),
    };
  }
}
