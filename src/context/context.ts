// The context answers every question about a document that depends on other files: its attribute values, includes, link
// destinations and problems. It is a pure function of the files' outlines, the build files and the user's attributes,
// and is made anew when any of them changes. It can then reuse parts of the earlier context (see reuse.ts).
//
// The constructor walks each page as its build does (see walk.ts), which yields an inclusion for each place at which a
// file stands in a page. An answer about a file is gathered from its inclusions. Links are resolved on first use.

import type { Attributes, DocumentInputs } from "../asciidoc/document.ts";
import { PROJECT_FILE_NAME } from "../project-file/settings.ts";
import type { DocumentLinks } from "../text/links.ts";
import { type Appearance, packAppearances } from "../text/sections.ts";
import { compareText, unique } from "../util/lists.ts";
import { lazy, memoize } from "../util/memoize.ts";
import { checkAntoraConfig } from "./antora/config-problems.ts";
import { appearancesOf } from "./appearances.ts";
import { RUNTIME_ATTRIBUTES } from "./attributes.ts";
import { Builds } from "./builds/builds.ts";
import { inputsOf } from "./document-inputs.ts";
import type { Target } from "./file-evaluation.ts";
import { FileFinder } from "./file-finder.ts";
import type { ContextFile, ContextNotice } from "./files.ts";
import { LinkGraph } from "./link-graph.ts";
import { LinkResolver } from "./link-resolver.ts";
import type { Inclusion } from "./page.ts";
import { Pages } from "./pages.ts";
import { topFolderOf } from "./paths.ts";
import type { FoundProblem } from "./problem.ts";
import { ProblemFinder } from "./problem-finder.ts";
import { ProblemRules } from "./problem-rules.ts";
import { renderAttributesOf, resolveInclusion } from "./resolve-file.ts";
import { type ResolvedFile, UNRESOLVED } from "./resolved-file.ts";
import { copyResolutions, unaffectedFiles } from "./reuse.ts";
import { Secrecy } from "./secrecy.ts";
import { TableOfContents } from "./table-of-contents.ts";
import { TargetFinder } from "./target-finder.ts";
import type { TargetResolution } from "./target-resolution.ts";
import { findUnusedFiles } from "./unused-files.ts";
import { Walk } from "./walk.ts";

export interface AttributeUse {
  readonly name: string;
  /** The value is null for a name that has none. */
  readonly value: string | null;
  /** The path of the file that set the value, or else `FROM_USER` or `BUILT_IN_SOURCE`. */
  readonly source: string | null;
  readonly documents: number;
}

export class Context {
  readonly files: ReadonlyMap<string, ContextFile>;
  readonly documents: readonly ContextFile[];
  private readonly laidOut: Pages;
  private readonly targets: TargetFinder;
  private readonly resolver: LinkResolver;
  private readonly builds: Builds;
  private readonly walk: Walk;
  private readonly aliases: readonly (readonly [path: string, list: string])[];

  /**
   * With `secrecy`, the context knows only what a published site may reveal. An `earlier` context without secrecy saves
   * work for the files that have the very same outline in both, and does not change the result.
   */
  constructor(
    unsorted: Iterable<ContextFile>,
    private readonly userAttributes: Attributes,
    private readonly secrecy: Secrecy | null = null,
    earlier?: Context,
  ) {
    const all = [...unsorted].sort((a, b) => compareText(a.path, b.path));
    this.files = new Map(all.map((file) => [file.path, file]));
    this.documents = all.filter(({ isDocument }) => isDocument);
    this.builds = new Builds(this.files, userAttributes);
    const { antora } = this.builds;
    this.targets = new TargetFinder(new FileFinder(this.files), antora);
    const hasSameAttributes = JSON.stringify(earlier?.userAttributes) === JSON.stringify(userAttributes);
    [this.walk, this.laidOut] = this.walkPages(hasSameAttributes ? earlier : undefined);
    this.aliases = this.laidOut.all.flatMap(({ path, root }) => {
      const aliases = root.evaluation.header.get("page-aliases");
      return aliases ? [[path, aliases.value] as const] : [];
    });
    for (const [path, list] of this.aliases) antora.addAliases(path, list);
    // A changed alias can send a link in any page elsewhere.
    if (earlier && String(earlier.aliases) === String(this.aliases))
      copyResolutions(earlier.laidOut, this.laidOut, this.walk.unaffected);
    this.resolver = new LinkResolver(this.laidOut, this.targets, secrecy);
    // The secrecy must see every target before it can say what is public.
    if (secrecy) this.link();
  }

  private walkPages(earlier: Context | undefined): [Walk, Pages] {
    const walk = new Walk(this.files, this.builds, this.targets, this.secrecy);
    if (earlier) {
      const pages = earlier.laidOut.all.map(({ walked }) => walked);
      walk.takeOver(earlier.walk, pages, unaffectedFiles(earlier.files, this.files, earlier.walk.neighbours));
    }
    const pages = new Pages(this.documents, walk, this.builds.antora);
    return walk.hasMetUnaffected ? this.walkPages(undefined) : [walk, pages];
  }

  get pages(): Pages {
    this.link();
    return this.laidOut;
  }

  get contents(): TableOfContents {
    return this.link().contents;
  }

  /** Resolves all links on first use. Loading and indexing need only the few targets of `usedFiles` and `inputs`. */
  private readonly link = lazy(() => {
    const { laidOut: pages, builds, files } = this;
    this.resolveIn(pages.inclusions);
    const finder = new ProblemFinder(pages, this.targets, builds);
    const config = checkAntoraConfig(builds, files);
    const unused = findUnusedFiles(files, pages, builds.antora, config.startPages);
    return {
      finder,
      graph: new LinkGraph(this.documents, pages, finder, new Map(unused.map((problem) => [problem.path, problem]))),
      contents: new TableOfContents(pages, builds.antora),
      otherProblems: [...config.problems, ...unused.filter(({ path }) => !files.get(path)?.isDocument)],
    };
  });

  /**
   * Resolves one file's targets in advance, so that a caller can spread the work of the first `links` call over time.
   */
  resolveTargets(path: string): void {
    this.resolveIn(this.laidOut.inclusionsOf(path));
  }

  private resolveIn(inclusions: readonly Inclusion[], isWanted = (_target: Target) => true): void {
    for (const inclusion of inclusions) {
      for (const [at, target] of inclusion.evaluation.targets.entries())
        if (isWanted(target)) this.resolutionAt(inclusion, at);
    }
  }

  private resolutionAt(inclusion: Inclusion, at: number): TargetResolution {
    inclusion.resolutions[at] ??= this.resolver.resolve(inclusion.evaluation.targets[at], inclusion);
    return inclusion.resolutions[at];
  }

  /**
   * Returns a context of the same files for a published site. A second pass is needed if a skipped branch was refused a
   * value that later turned out to be public.
   */
  forPublishing(): { context: Context; secrecy: Secrecy } {
    const under = (secrecy: Secrecy) => ({
      context: new Context(this.files.values(), this.userAttributes, secrecy),
      secrecy,
    });
    const first = under(new Secrecy());
    const { refused, shown } = first.secrecy;
    return [...refused].some((secret) => shown.has(secret)) ? under(new Secrecy(shown)) : first;
  }

  /** Returns what the scanner needs to read a document as its pages do. The result is empty for an unknown path. */
  inputs(path: string): DocumentInputs {
    const inclusions = this.laidOut.inclusionsOf(path);
    this.resolveIn(inclusions, ({ needsText }) => needsText === true);
    return inclusions.length === 0 ? {} : inputsOf(inclusions).inputs;
  }

  links(path: string): DocumentLinks {
    const inclusions = this.pages.inclusionsOf(path);
    const isNavigation = inclusions[0]?.page.resource?.family === "nav";
    const shown = inclusions[0]?.evaluation.file.outline?.hasText
      ? inclusions.filter(({ isShown }, at) => isShown || at === 0)
      : [];
    const contents = unique(shown.flatMap((each) => this.contents.valuesOf(each)));
    const version = this.builds.antora.versionOf(path);
    return {
      ...this.link().graph.links(path, this.rulesFor(path)),
      ...(isNavigation && { isNavigation }),
      ...(contents.length > 0 && { contents }),
      ...(version && { version }),
      appearances: packAppearances(this.appearances(path), path),
    };
  }

  appearances(path: string): Appearance[] {
    const inclusions = this.files.get(path)?.isDocument ? this.pages.inclusionsOf(path) : [];
    return inclusions.length === 0 ? [] : appearancesOf(inclusions, this.contents);
  }

  /** Returns the problems in a document, and in the files that it includes unless those are documents themselves. */
  problems(path: string): readonly FoundProblem[] {
    return this.link().graph.problemsOf(path);
  }

  /** Returns the problems that belong to no document: those in Antora's configuration, and the other unused files. */
  otherProblems(): readonly FoundProblem[] {
    return this.link().otherProblems;
  }

  /** Returns the levels and ignore rules of the dropped folder that a path lies in. */
  rulesFor(path: string): ProblemRules {
    return this.rulesIn(this.files.get(`${topFolderOf(path)}/${PROJECT_FILE_NAME}`));
  }

  private readonly rulesIn = memoize((projectFile: ContextFile | undefined) => new ProblemRules(projectFile?.check));

  /** Whether a build reads an inclusion, so that its faults count as problems. */
  isBuilt(inclusion: Inclusion): boolean {
    return this.link().finder.isBuilt(inclusion);
  }

  /** Returns the paths at which a build would look for the files that are not in the library. They may start with `..`. */
  missingPaths(): Set<string> {
    const { finder } = this.link();
    const paths = this.laidOut.inclusions.flatMap((each) => finder.missingPathsIn(each));
    return new Set(paths.filter((path) => !this.files.has(path)));
  }

  /** Returns a context that also has these files, in place of any with the same paths. */
  with(files: readonly ContextFile[]): Context {
    const all = new Map([...this.files, ...files.map((file) => [file.path, file] as const)]);
    return new Context(all.values(), this.userAttributes);
  }

  resolved(path: string): ResolvedFile {
    const inclusions = this.pages.inclusionsOf(path);
    const isDocument = inclusions[0]?.evaluation.file.isDocument;
    return {
      attributes: isDocument ? renderAttributesOf(inclusions[0], this.secrecy) : UNRESOLVED.attributes,
      inclusions: inclusions.map((inclusion) => resolveInclusion(inclusion, this.files)),
      references: this.link().graph.lists(path),
      appearances: this.appearances(path),
    };
  }

  /** Returns the notes for the load report: broken build files, and includes that were not followed. */
  notices(): ContextNotice[] {
    const own = [...this.walk.notices].flatMap(([path, messages]) =>
      Array.from(messages, (message) => ({ path, message })),
    );
    return [...this.builds.notices, ...own];
  }

  /**
   * Returns every file that a document includes or takes attributes from, and the images and attachments that it refers
   * to.
   */
  usedFiles(): Set<string> {
    const used = new Set(this.builds.used);
    const isFile = ({ kind, target }: Target) => kind === "image" || /(?:attachment|image)[$%]/.test(target);
    for (const inclusion of this.laidOut.inclusions) {
      const { evaluation } = inclusion;
      for (const { found } of evaluation.includes) if (found) used.add(found.path);
      for (const [at, target] of evaluation.targets.entries()) {
        const destination = isFile(target) && this.resolutionAt(inclusion, at).destination;
        if (destination) used.add(destination.path);
      }
    }
    return used;
  }

  /** Lists each name and value that documents use, and each name that has no value, with the most used first. */
  attributeUses(): AttributeUse[] {
    const uses = new Map<string, AttributeUse>();
    for (const { path } of this.documents) {
      const counted = new Set<string>();
      const evaluations = unique(this.pages.inclusionsOf(path).map(({ evaluation }) => evaluation));
      for (const { name, attribute, setting, isSkipped, mayBeLiteral } of evaluations.flatMap(({ uses }) => uses)) {
        const { value = null, source = null } = attribute ?? {};
        const key = JSON.stringify([name, value, source]);
        const isListed =
          value === null ? !isSkipped && !mayBeLiteral && !RUNTIME_ATTRIBUTES.test(name) : setting !== "entry";
        if (isListed && counted.size < counted.add(key).size)
          uses.set(key, { name, value, source, documents: (uses.get(key)?.documents ?? 0) + 1 });
      }
    }
    return [...uses.values()].sort((a, b) => b.documents - a.documents || compareText(a.name, b.name));
  }
}
