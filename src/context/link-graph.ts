import type { DocumentLinks } from "../text/links.ts";
import { PROBLEM_KINDS } from "../text/links.ts";
import { append, unique } from "../util/lists.ts";
import type { ContextFile } from "./files.ts";
import type { Inclusion } from "./page.ts";
import type { Pages } from "./pages.ts";
import type { Problem } from "./problem.ts";
import type { FoundProblem, ProblemFinder } from "./problem-finder.ts";
import type { ListedReference, ReferenceKind, ReferenceLists } from "./reference-lists.ts";

interface Reference extends ListedReference {
  readonly path: string;
}

/** The references between the files, in both directions, and the problems of each document. */
export class LinkGraph {
  private readonly outgoing = new Map<string, Reference[]>();
  private readonly incoming = new Map<string, Reference[]>();
  private readonly problems = new Map<string, (FoundProblem & { readonly lineInDocument: number })[]>();
  private readonly ownIds = new Map<string, string[]>();

  constructor(
    documents: readonly ContextFile[],
    private readonly pages: Pages,
    private readonly rules: ProblemFinder,
  ) {
    for (const { path: from } of documents) {
      const references = new Map<string, Reference>();
      const problems = new Map<string, FoundProblem & { lineInDocument: number }>();
      /** Anything in an included file that is not a document is attributed to the line that includes it. */
      const visit = (inclusion: Inclusion, lineOfInclude?: number) => {
        const add = (kind: ReferenceKind, own: number, target: string, path: string, anchor?: string) => {
          const line = lineOfInclude ?? own;
          if (path !== from) references.set(`${line} ${target} ${path}`, { from, line, kind, target, path, anchor });
          else if (anchor) append(this.ownIds, from, anchor);
        };
        const { evaluation, resolutions, children } = inclusion;
        for (const { line, target, found } of evaluation.includes) if (found) add("include", line, target, found.path);
        for (const [at, { kind, line, target }] of evaluation.targets.entries()) {
          const { destination } = resolutions[at];
          if (destination) add(kind, line, target, destination.path, kind === "image" ? undefined : destination.anchor);
        }
        for (const problem of rules.in(inclusion))
          problems.set(JSON.stringify(problem), { ...problem, lineInDocument: lineOfInclude ?? problem.line });
        for (const [{ line }, child] of children)
          if (!child.evaluation.file.isDocument) visit(child, lineOfInclude ?? line);
      };
      for (const inclusion of pages.inclusionsOf(from)) visit(inclusion);
      const outgoing = [...references.values()].sort((a, b) => a.line - b.line);
      this.outgoing.set(from, outgoing);
      for (const reference of outgoing) append(this.incoming, reference.path, reference);
      if (problems.size > 0)
        this.problems.set(
          from,
          [...problems.values()].sort((a, b) => a.lineInDocument - b.lineInDocument || a.column - b.column),
        );
    }
  }

  problemsOf(path: string): Problem[] {
    return (this.problems.get(path) ?? []).map(({ lineInDocument: _, findNearMiss, ...problem }) => ({
      ...problem,
      suggestion: problem.suggestion ?? findNearMiss?.() ?? null,
    }));
  }

  uncheckedTargets(path: string): number {
    const places = this.pages.inclusionsOf(path).flatMap((inclusion) => this.rules.uncheckedIn(inclusion));
    return new Set(places.map(({ line, column }) => `${line}:${column}`)).size;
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
      broken: (this.problems.get(from) ?? []).map(({ lineInDocument: line, kind, target }) => ({
        from,
        line,
        kind,
        target: kind === "attribute" ? `{${target}}` : target,
        path: null,
      })),
    };
  }

  links(path: string): DocumentLinks {
    const { includes, linkedFrom, linksTo, broken } = this.lists(path);
    const targets = (list: readonly ListedReference[]) => unique(list.flatMap((each) => each.path ?? []));
    const sources = (list: readonly ListedReference[]) => unique(list.map(({ from }) => from));
    const paths = targets(linksTo);
    const ids = [
      ...linksTo.flatMap(({ path, anchor }) => (path && anchor ? `${paths.indexOf(path)}#${anchor}` : [])),
      ...(this.ownIds.get(path) ?? []).map((id) => `#${id}`),
    ];
    return {
      ...(includes.length > 0 && { includes: targets(includes) }),
      ...(linksTo.length > 0 && { linksTo: paths }),
      ...(ids.length > 0 && { linkedIds: unique(ids).join("\n") }),
      ...(linkedFrom.length > 0 && { linkedFrom: sources(linkedFrom).length }),
      ...(broken.length > 0 && { problems: PROBLEM_KINDS.filter((kind) => broken.some((each) => each.kind === kind)) }),
    };
  }
}
