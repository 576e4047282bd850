import { append, unique } from "../util/lists.ts";
import type { Reference, ReferenceKind, ResolvedDocument } from "./resolved-document.ts";

export const PROBLEM_KINDS = ["include", "xref", "image", "attribute"] as const;
export type ProblemKind = (typeof PROBLEM_KINDS)[number];

/** A document's place among the other files. It is searched and ranked by, but is no part of its indexed text. */
export interface DocumentLinks {
  readonly includes?: readonly string[];
  readonly linksTo?: readonly string[];
  readonly includedBy?: readonly string[];
  /** How many other documents link to it. */
  readonly linkedFrom?: number;
  /** Whether it is one of Antora's nav files. */
  readonly isNavigation?: true;
  readonly problems?: readonly ProblemKind[];
}

/** One line of the reader's list of references. */
export interface ListedReference {
  /** The document in which it stands. */
  readonly from: string;
  readonly offset: number;
  readonly line: number;
  readonly kind: ReferenceKind | "attribute";
  readonly target: string;
  readonly path: string | null;
  readonly anchor?: string;
}

export type ReferenceLists = Readonly<
  Record<"includedBy" | "includes" | "linkedFrom" | "linksTo" | "broken", readonly ListedReference[]>
>;

/** The references between the documents, in both directions. */
export class LinkGraph {
  private readonly incoming = new Map<string, ListedReference[]>();

  constructor(private readonly documents: ReadonlyMap<string, ResolvedDocument>) {
    for (const document of documents.values()) {
      for (const reference of this.outgoing(document))
        if (reference.path) append(this.incoming, reference.path, reference);
    }
  }

  lists(path: string): ReferenceLists {
    const document = this.documents.get(path);
    const outgoing = document ? this.outgoing(document) : [];
    const incoming = this.incoming.get(path) ?? [];
    const isInclude = ({ kind }: ListedReference) => kind === "include";
    return {
      includedBy: incoming.filter(isInclude),
      includes: outgoing.filter(isInclude),
      linkedFrom: incoming.filter((each) => !isInclude(each)),
      linksTo: outgoing.filter((each) => !isInclude(each)),
      broken: document ? brokenIn(document) : [],
    };
  }

  links(path: string, isNavigation: boolean): DocumentLinks {
    const { includedBy, includes, linkedFrom, linksTo, broken } = this.lists(path);
    const targets = (list: readonly ListedReference[]) => unique(list.flatMap((each) => each.path ?? []));
    const sources = (list: readonly ListedReference[]) => unique(list.map(({ from }) => from));
    return {
      ...(includes.length > 0 && { includes: targets(includes) }),
      ...(linksTo.length > 0 && { linksTo: targets(linksTo) }),
      ...(includedBy.length > 0 && { includedBy: sources(includedBy) }),
      ...(linkedFrom.length > 0 && { linkedFrom: sources(linkedFrom).length }),
      ...(isNavigation && { isNavigation }),
      ...(broken.length > 0 && { problems: PROBLEM_KINDS.filter((kind) => broken.some((each) => each.kind === kind)) }),
    };
  }

  private outgoing(document: ResolvedDocument): ListedReference[] {
    return document.references
      .filter(({ path }) => path !== null && path !== document.path)
      .map((each) => listed(document.path, each));
  }
}

function listed(from: string, { offset, line, kind, target, path, anchor }: Reference): ListedReference {
  return { from, offset, line, kind, target, path, anchor };
}

function brokenIn({ path: from, references, missingAttributes }: ResolvedDocument): ListedReference[] {
  return [
    ...references.filter(({ path, isRequired }) => path === null && isRequired).map((each) => listed(from, each)),
    ...Array.from(missingAttributes, ([name, { offset, line }]) => ({
      from,
      offset,
      line,
      kind: "attribute" as const,
      target: `{${name}}`,
      path: null,
    })),
  ].sort((a, b) => a.offset - b.offset);
}
