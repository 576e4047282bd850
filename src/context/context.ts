// The files together. It is a pure function of their outlines, the build files and the user's attributes, and the
// only place where attributes and targets are resolved.

import type { Attributes, DocumentInputs } from "../asciidoc/document.ts";
import { baseName } from "../asciidoc/files.ts";
import { compareText, unique } from "../util/lists.ts";
import { AntoraIds } from "./antora-ids.ts";
import { AttributeFiles } from "./attribute-files.ts";
import type { AttributeScope } from "./attributes.ts";
import type { AntoraComponent } from "./builds/antora.ts";
import { Builds } from "./builds/builds.ts";
import type { DocumentLinks, ReferenceLists } from "./document-links.ts";
import { LinkGraph } from "./document-links.ts";
import { FileFinder } from "./file-finder.ts";
import type { ContextFile, ContextNotice } from "./files.ts";
import { noteIncludeCycles } from "./include-cycles.ts";
import { Recorder } from "./recorder.ts";
import type { RenderAttributes } from "./render-attributes.ts";
import { renderAttributesAt } from "./render-attributes.ts";
import type { ReferenceKind } from "./resolved-document.ts";
import { ResolvedDocument } from "./resolved-document.ts";
import { Targets } from "./targets.ts";
import type { Sources, Visitor } from "./walk.ts";
import { plainTarget, Walk } from "./walk.ts";
import { Xrefs } from "./xrefs.ts";

export interface AttributeUse {
  readonly name: string;
  /** Null for a name without a value. */
  readonly value: string | null;
  /** A path, `FROM_USER` or `BUILT_IN_SOURCE`. */
  readonly source: string | null;
  readonly documents: number;
}

export interface Destination {
  readonly path: string;
  readonly anchor: string;
  readonly title: string;
}

export class Context {
  private readonly documents = new Map<string, ResolvedDocument>();
  private readonly sources: Sources;
  private readonly includers: ReadonlyMap<string, string>;
  private readonly xrefs: Xrefs;
  private readonly graph: LinkGraph;
  /** The last document that the reader asked about, with the references of all that it includes. */
  private shown: { path: string; references: Map<string, { from: string; path: string | null }> } | undefined;

  constructor(unsorted: Iterable<ContextFile>, userAttributes: Attributes) {
    const all = [...unsorted].sort((a, b) => compareText(a.path, b.path));
    const files = new Map(all.map((file) => [file.path, file]));
    const builds = new Builds(files, userAttributes);
    const targets = new Targets(new FileFinder(files), new AntoraIds(builds, all));
    const attributeFiles = new AttributeFiles(all);
    this.sources = { files, builds, targets, agreed: (name, path) => attributeFiles.agreed(name, path) };
    const documents = all.filter(({ isDocument }) => isDocument);
    this.includers = findIncluders(this.sources, documents);
    // What is left after the books lies in a cycle, or too deep.
    for (const book of [...documents.filter(({ path }) => !this.includers.has(path)), ...documents]) {
      if (!this.documents.has(book.path)) this.walk(book, this.documents);
    }
    this.xrefs = new Xrefs(this.documents, targets);
    for (const document of this.documents.values()) this.resolveXrefs(document);
    noteIncludeCycles(this.documents);
    this.graph = new LinkGraph(new Map([...this.documents].sort(([a], [b]) => compareText(a, b))));
  }

  inputs(path: string): DocumentInputs {
    return this.documents.get(path)?.inputs ?? {};
  }

  links(path: string): DocumentLinks {
    return this.graph.links(path, this.sources.builds.componentOf(path)?.navFiles.includes(path) ?? false);
  }

  references(path: string): ReferenceLists {
    return this.graph.lists(path);
  }

  /** Sentences for the load report, about documents and about broken build files. */
  notices(): ContextNotice[] {
    const own = [...this.documents.values()].flatMap(({ path, notices }) =>
      Array.from(notices, (message) => ({ path, message })),
    );
    return [...this.sources.builds.notices, ...own];
  }

  /** Every file that a document refers to or takes attributes from. */
  usedFiles(): Set<string> {
    const used = new Set(this.sources.builds.used);
    for (const { references } of this.documents.values())
      for (const { path } of references) if (path !== null) used.add(path);
    return used;
  }

  /** Each name and value that documents use, and each name that has none, the most used first. */
  attributeUses(): AttributeUse[] {
    const uses = new Map<string, AttributeUse>();
    const count = (name: string, value: string | null, source: string | null) => {
      const key = JSON.stringify([name, value, source]);
      uses.set(key, { name, value, source, documents: (uses.get(key)?.documents ?? 0) + 1 });
    };
    for (const { usedAttributes, missingAttributes } of this.documents.values()) {
      for (const [name, { value, source }] of usedAttributes) count(name, value, source);
      for (const name of missingAttributes.keys()) count(name, null, null);
    }
    return [...uses.values()].sort((a, b) => b.documents - a.documents || compareText(a.name, b.name));
  }

  /** The attributes as they stand where the document begins. They are not kept, so its book is walked again. */
  renderAttributes(path: string): RenderAttributes {
    let found: RenderAttributes = { hard: {}, soft: {}, isBook: false };
    this.visitRenderAttributes([path], (_, attributes) => {
      found = attributes;
    });
    return found;
  }

  /** For many documents, with one walk through each of their books. */
  visitRenderAttributes(paths: readonly string[], visit: (path: string, attributes: RenderAttributes) => void): void {
    const wanted = new Set(paths);
    for (const path of unique(paths.flatMap((each) => this.documents.get(each)?.book ?? []))) {
      const book = this.sources.files.get(path);
      if (!book) continue;
      this.walk(book, new Map(), (begun, scope) => {
        if (wanted.has(begun)) visit(begun, renderAttributesAt(scope, this.withIncluded(begun), this.sources));
      });
    }
  }

  document(path: string): ResolvedDocument | undefined {
    return this.documents.get(path);
  }

  file(path: string): ContextFile | undefined {
    return this.sources.files.get(path);
  }

  componentOf(path: string): AntoraComponent | undefined {
    return this.sources.builds.componentOf(path);
  }

  /**
   * Where a target leads that the reader meets in the document `shown`. `file` is the included file in which it stands,
   * if that is known. A target that the index has resolved gets the same answer.
   */
  resolve(
    kind: ReferenceKind | "source-file",
    written: string,
    shown: string,
    file = shown,
    imagesdir = "",
  ): Destination | null {
    const document = this.documents.get(file) ?? this.documents.get(shown);
    if (document === undefined) return null;
    const target = plainTarget(written);
    const origin = { file, book: document.book };
    const { targets } = this.sources;
    const known = this.referencesShownIn(shown).get(`${kind === "source-file" ? "include" : kind} ${target}`);
    if (kind === "xref") return this.xrefs.resolve(target, this.documents.get(known?.from ?? "") ?? document);
    const [page, anchor = ""] = target.split("#");
    const find = {
      include: () => targets.include(target, origin),
      "source-file": () => targets.sourceFile(target, "", origin),
      image: () => targets.image(target, imagesdir, origin),
      link: () => targets.page(page, origin),
      macro: () => targets.documentNamed(page, origin),
    }[kind];
    const path = kind === "include" ? (find() ?? known?.path) : (known?.path ?? find());
    return path ? { path, anchor, title: this.documents.get(path)?.title ?? baseName(path) } : null;
  }

  private walk(
    book: ContextFile,
    into: Map<string, ResolvedDocument>,
    onBegin?: (path: string, scope: AttributeScope) => void,
  ): void {
    const { sources, includers } = this;
    const isOwn = (path: string) => into === this.documents || this.documents.get(path)?.book === book.path;
    new Walk(sources, book, {
      enters: (path, includer) => includers.get(path) === includer && !into.has(path) && isOwn(path),
      begin(path, scope) {
        onBegin?.(path, scope);
        const document = new ResolvedDocument(path, book.path);
        into.set(path, document);
        return new Recorder(document, sources.targets);
      },
    }).run();
  }

  private resolveXrefs(document: ResolvedDocument): void {
    for (const reference of document.references) {
      const found = reference.kind === "xref" && this.xrefs.resolve(reference.target, document);
      if (!found) continue;
      reference.path = found.path;
      reference.anchor = found.anchor;
      if (reference.needsText && found.title !== "") document.xrefTexts.push([reference.offset, found.title]);
    }
  }

  /** The document, and then all documents that it includes at any depth. */
  withIncluded(path: string): ResolvedDocument[] {
    const paths = new Set([path]);
    for (const each of paths) {
      for (const { kind, path } of this.documents.get(each)?.references ?? [])
        if (kind === "include" && path !== null) paths.add(path);
    }
    return [...paths].flatMap((each) => this.documents.get(each) ?? []);
  }

  private referencesShownIn(path: string) {
    if (this.shown?.path !== path) {
      const all = this.withIncluded(path).flatMap(({ path: from, references }) =>
        references.map(({ kind, target, path }) => [`${kind} ${target}`, { from, path }] as const),
      );
      this.shown = { path, references: new Map(all.reverse()) };
    }
    return this.shown.references;
  }
}

/** For each included document, the first by path of those that include it. Its attributes come from there. */
function findIncluders(sources: Sources, documents: readonly ContextFile[]): Map<string, string> {
  const includers = new Map<string, string>();
  const entered = new Set<string>();
  const visitor: Visitor = {
    enters(path, includer) {
      if (includer < (includers.get(path) ?? "\uffff")) includers.set(path, includer);
      return !entered.has(path) && Boolean(entered.add(path));
    },
    begin: () => null,
  };
  for (const book of documents) {
    if (!entered.has(book.path) && book.outline?.events.some(({ kind }) => kind === "include"))
      new Walk(sources, book, visitor).run();
  }
  return includers;
}
