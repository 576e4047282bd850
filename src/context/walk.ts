// Walks each page through its includes, in the order in which Asciidoctor's preprocessor would read the lines.
//
// The walk reads outlines, not text. `FileWalk` goes through one file's events and keeps the page's attribute `Scope`
// up to date, so a conditional or an include target sees the values that the build has at that line. At an include it
// calls `Walk.follow`, which finds the file, selects its lines, and walks them with the same scope. The result for each
// file is a `FileEvaluation`, and the evaluations of a page form a tree that `Page` then lays out.
//
// Thousands of pages may include the same file, so evaluations are cached. Each records the attributes that it read and
// those that it defined. It is reused wherever the former have the same values, and the latter are then applied to the
// scope in one step. Cycles and the quotas in limits.ts stop an include, and leave a notice.
//
// Lines that the build leaves out are searched too. They are walked in a temporary scope, so they see the page's
// attributes without changing them.

import { baseName, documentName, folderOf, withoutEnding } from "../asciidoc/files.ts";
import type { Outline, OutlineEvent } from "../asciidoc/outline.ts";
import { type LineSelection, selectLines } from "../asciidoc/select-lines.ts";
import { hasLine, type LineRanges } from "../text/sections.ts";
import { append, firstIndex, sum } from "../util/lists.ts";
import { cached, memoize } from "../util/memoize.ts";
import type { Resource } from "./antora/catalog.ts";
import { agreedValuesIn } from "./attribute-files.ts";
import { type Attribute, type AttributeMap, attributesFrom } from "./attributes.ts";
import type { Builds } from "./builds/builds.ts";
import { FileEvaluation, type Include } from "./file-evaluation.ts";
import { FileWalk, type MetInclude, type PageWalk } from "./file-walk.ts";
import type { ContextFile } from "./files.ts";
import { Limits, MAX_INCLUDE_DEPTH, STEPS_PER_INCLUDE } from "./limits.ts";
import { isRemote } from "./paths.ts";
import { Scope } from "./scope.ts";
import { type Secrecy, secretsOf } from "./secrecy.ts";
import type { Lookup, TargetFinder } from "./target-finder.ts";
import { BUILT_IN_SOURCE } from "./user-attributes.ts";

/** The cache keeps this many evaluations for each file and selection of lines. */
const KEPT_EVALUATIONS = 8;
/** A notice about a cycle names at most this many files. */
const NAMED_STEPS = 8;

/** A page that has been walked. */
export interface WalkedPage {
  readonly evaluation: FileEvaluation;
  /** The page's entry in Antora's catalog, or null if Antora does not build it. */
  readonly resource: Resource | null;
  readonly scope: Scope;
}

export class Walk implements PageWalk {
  scope = new Scope({ hard: new Map(), soft: new Map() }, new Map());
  readonly limits: Limits;
  readonly notices = new Map<string, Set<string>>();
  /** The documents that some page has evaluated in full. */
  readonly reached = new Set<string>();
  /** For each file, the files that it includes or that include it, even if only in a page that was discarded. */
  readonly neighbours = new Map<string, string[]>();
  /** The files and pages that `takeOver` has taken from an earlier walk. */
  unaffected: ReadonlySet<string> = new Set();
  reusedPages: readonly WalkedPage[] = [];
  /** True if an include has led to an unaffected file after all, so that the walk must be repeated without reuse. */
  hasMetUnaffected = false;
  private readonly agreedValue: ReturnType<typeof agreedValuesIn>;
  private readonly met = new Set<ContextFile>();
  /** The cache of evaluations, by the build's hard attributes and then by file and selection. */
  private readonly evaluationsOf = memoize((_hard: AttributeMap) => new Map<string, FileEvaluation[]>());
  /** The stack of files that are being walked, with the page at the bottom. */
  private readonly chain: FileEvaluation[] = [];
  private pagePath = "";
  private isAntora = false;

  constructor(
    private readonly files: ReadonlyMap<string, ContextFile>,
    private readonly builds: Builds,
    private readonly targets: TargetFinder,
    readonly secrecy: Secrecy | null,
  ) {
    this.agreedValue = agreedValuesIn(files.values());
    this.limits = new Limits(sum(Array.from(files.values(), ({ outline }) => outline?.events.length ?? 0)));
  }

  /** Takes over what an earlier walk found out about the `unaffected` files. It must be called before any page is walked. */
  takeOver(earlier: Walk, pages: readonly WalkedPage[], unaffected: ReadonlySet<string>): void {
    this.unaffected = unaffected;
    for (const [path, others] of earlier.neighbours) if (unaffected.has(path)) this.neighbours.set(path, others);
    for (const [path, messages] of earlier.notices) if (unaffected.has(path)) this.notices.set(path, messages);
    // Build files are parsed on first use, and only then do they give their notices.
    for (const path of unaffected) if (this.files.get(path)?.isDocument) this.builds.attributesOf(path);
    this.reusedPages = pages
      .filter(({ evaluation }) => unaffected.has(evaluation.file.path))
      .map((page) => ({
        ...page,
        resource: page.resource && this.builds.antora.resourceAt(page.evaluation.file.path),
      }));
  }

  page(file: ContextFile): WalkedPage {
    const { path } = file;
    const found = this.builds.antora.resourceAt(path);
    const resource = found?.family && found.module.component ? found : null;
    const own = {
      docname: resource ? withoutEnding(resource.file) : documentName(path),
      docfile: `/${path}`,
      docfilesuffix: path.slice(path.lastIndexOf(".")),
      docdir: `/${folderOf(path)}`,
      ...(found?.family && { "page-module": found.module.name, "page-relative-src-path": found.file }),
    };
    this.scope = new Scope(this.builds.attributesOf(path), attributesFrom(BUILT_IN_SOURCE, Object.entries(own)));
    this.pagePath = path;
    this.isAntora = resource !== null;
    this.limits.startPage();
    const evaluation = this.read(new FileEvaluation(file, null, "text"), file.outline?.events ?? []);
    return { evaluation, resource, scope: this.scope };
  }

  guess(name: string, path: string): Attribute | undefined {
    const { hard, soft, fallback } = this.builds.attributesOf(path);
    // A partial from another component does not bring that component's values.
    const own = this.isAntora ? undefined : (hard.get(name) ?? soft.get(name));
    return own ?? fallback?.get(name) ?? this.agreedValue(name, path);
  }

  notice(path: string, message: string): void {
    this.notices.set(path, (this.notices.get(path) ?? new Set<string>()).add(message));
  }

  follow(includer: FileWalk, met: MetInclude): Include {
    const { event, options, isSkipped } = met;
    const found = this.find(includer, met);
    const file = found && this.files.get(found.path);
    const selection = file ? selectLines(options, file.outline?.tags ?? []) : null;
    const include: Include = {
      kind: "include",
      line: event.line,
      ...met,
      found,
      selection,
      evaluation: null,
      stop: null,
      whole: null,
    };
    if (file) this.connect(includer.evaluation.file.path, file.path);
    if (!file?.outline || (isSkipped && this.secrecy && !file.isDocument)) return include;

    const shift = event.setting === "text" ? /\bleveloffset\s*=\s*["']?([+-]?\d+)/.exec(options)?.[1] : undefined;
    const shifted = (inner: FileWalk, taken: LineSelection | null) => {
      const before = shift === undefined ? undefined : inner.get("leveloffset");
      if (shift !== undefined) inner.shiftLevels(shift);
      const evaluation = this.enter(inner, file, taken, include);
      if (shift !== undefined) inner.set("leveloffset", before ?? { value: null, source: BUILT_IN_SOURCE });
      return evaluation;
    };
    /** Evaluates lines that the page does not show. They see the page's attributes, but their own are discarded. */
    const aside = (taken: LineSelection | null) =>
      this.scope.temporarily(() => {
        const apart = new FileWalk(new FileEvaluation(includer.evaluation.file, null, "text"), this);
        const evaluation = shifted(apart, taken);
        for (const [name, attribute] of apart.evaluation.dependencies) includer.addDependency(name, attribute);
        return evaluation;
      });

    const isUnread = file.isDocument && event.setting === "text" && !this.reached.has(file.path);
    if (isUnread && (isSkipped || selection) && !this.isOpen(file) && !this.isPageOfItsOwn(file, selection))
      include.whole = aside(null);
    if (!isSkipped) include.evaluation = shifted(includer, selection);
    else if (!file.isDocument) include.evaluation = aside(selection);
    return include;
  }

  private connect(includer: string, included: string): void {
    this.hasMetUnaffected ||= this.unaffected.has(included);
    if (this.hasMetUnaffected) return;
    append(this.neighbours, includer, included);
    append(this.neighbours, included, includer);
  }

  private find(includer: FileWalk, { event, target, isSkipped }: MetInclude): Lookup | null {
    if (isRemote(target)) return null;
    const from = includer.evaluation.file.path;
    const found =
      event.setting === "source-file"
        ? this.targets.sourceFile(target, includer.sectionId, from)
        : this.targets.include(target, from, this.isAntora, () => includer.get("docdir")?.value?.slice(1) ?? "");
    if (!found || !this.secrecy || this.files.get(found.path)?.isDocument) return found;
    if (found.guess && !isSkipped) this.secrecy.guesses.push({ from, line: event.line, target, path: found.path });
    return found.guess || isSkipped ? null : found;
  }

  /**
   * Whether an included document is also a page. Outside Antora it is if it has a title and the include leaves that
   * out.
   */
  private isPageOfItsOwn({ path, outline }: ContextFile, selection: LineSelection | null): boolean {
    const resource = this.builds.antora.resourceAt(path);
    if (resource?.family) return resource.family === "page";
    const title = outline?.events.find((event) => event.kind === "heading");
    return (
      selection !== null &&
      title?.section === 0 &&
      !baseName(path).startsWith("_") &&
      !hasLine(selection.lines, title.line)
    );
  }

  private isOpen(file: ContextFile): boolean {
    return this.chain.some((open) => open.file === file && open.lines === null);
  }

  /** Evaluates an included file, or reuses an earlier evaluation. The file's definitions then apply to the includer. */
  private enter(
    includer: FileWalk,
    file: ContextFile,
    selection: LineSelection | null,
    include: Include,
  ): FileEvaluation | null {
    const lines = selection?.lines ?? null;
    const { setting } = include.event;
    const outer = this.chain[this.chain.length - 1];
    const key = `${file.path}\n${setting} ${this.isAntora} ${lines ? include.options : ""}`;
    const ofBuild = this.evaluationsOf(this.scope.build.hard);
    const kept = ofBuild.get(key) ?? [];
    const earlier = kept.find((each) => this.isReusable(each));
    const events = earlier ? [] : eventsIn(file.outline, lines);
    include.stop = earlier ? null : this.stopAt(file, lines, events);
    const steps = earlier?.size ?? STEPS_PER_INCLUDE + events.length;
    if (this.met.has(file) && !include.stop && !this.limits.steps.take(steps)) {
      this.notice(this.pagePath, "It includes the same files too many times, so some repeats were not followed.");
      include.stop = "size";
    }
    if (include.stop) {
      outer.isCutShort = true;
      return null;
    }

    if (earlier) this.scope.defineAll(earlier.defines);
    const evaluation = earlier ?? this.read(new FileEvaluation(file, selection, setting), events);
    if (!earlier && !evaluation.isCutShort) ofBuild.set(key, [evaluation, ...kept.slice(0, KEPT_EVALUATIONS - 1)]);
    for (const [name, attribute] of evaluation.dependencies) includer.addDependency(name, attribute);
    // A page's own evaluation is never reused, so it need not record what its includes define.
    if (includer.evaluation !== this.chain[0])
      for (const [name, attribute] of evaluation.defines) includer.evaluation.defines.set(name, attribute);
    outer.height = Math.max(outer.height, evaluation.height + 1);
    outer.size += evaluation.size;
    outer.hasGuesses ||= evaluation.hasGuesses;
    outer.isCutShort ||= evaluation.isCutShort;
    return evaluation;
  }

  private isReusable({ dependencies, height }: FileEvaluation): boolean {
    if (this.chain.length + height > MAX_INCLUDE_DEPTH) return false;
    for (const [name, needed] of dependencies) {
      const given = this.scope.get(name);
      if (given === needed) continue;
      if (given?.value !== needed?.value) return false;
      if (this.secrecy && given && needed && String(secretsOf(name, given)) !== String(secretsOf(name, needed)))
        return false;
    }
    return true;
  }

  private stopAt(file: ContextFile, lines: LineRanges | null, events: readonly OutlineEvent[]): Include["stop"] {
    const isSame = (open: FileEvaluation) => open.file === file && String(open.lines) === String(lines);
    const first = this.chain.findIndex(isSame);
    // A file with a conditional may guard itself against a second inclusion, so it gets the chance to.
    if (first >= 0 && (this.chain.findLastIndex(isSame) > first || !events.some((event) => "condition" in event))) {
      const steps = [...this.chain.slice(this.chain.findLastIndex(isSame)).map((open) => open.file.path), file.path];
      const named =
        steps.length > NAMED_STEPS ? `${steps.slice(0, NAMED_STEPS).join(" → ")} → …` : `${steps.join(" → ")}.`;
      const isTold = [...(this.notices.get(file.path) ?? [])].some((told) => told.includes("cycle"));
      if (!isTold) this.notice(file.path, `Its includes form a cycle: ${named}`);
      return "cycle";
    }
    if (this.chain.length <= MAX_INCLUDE_DEPTH) return null;
    this.notice(
      this.pagePath,
      `Its includes nest more than ${MAX_INCLUDE_DEPTH} deep, so the deepest were not followed.`,
    );
    return "depth";
  }

  private read(evaluation: FileEvaluation, events: readonly OutlineEvent[]): FileEvaluation {
    const { file } = evaluation;
    this.met.add(file);
    if (evaluation.isWholeText && file.isDocument) {
      this.reached.add(file.path);
      evaluation.settings = this.scope.settings();
    }
    this.chain.push(evaluation);
    new FileWalk(evaluation, this).read(events);
    this.chain.pop();
    evaluation.size +=
      STEPS_PER_INCLUDE + evaluation.blocks.length + evaluation.targets.length + evaluation.dependencies.size;
    return evaluation;
  }
}

/** For each outline, the indexes of its events sorted by line. Header events are not stored in line order. */
const placesByLine = new WeakMap<Outline, number[]>();

function eventsIn(outline: Outline | undefined, lines: LineRanges | null): readonly OutlineEvent[] {
  if (outline === undefined || lines === null) return outline?.events ?? [];
  const { events } = outline;
  const places = cached(placesByLine, outline, () =>
    [...events.keys()].sort((a, b) => events[a].line - events[b].line),
  );
  const from = (line: number) => firstIndex(places.length, (at) => events[places[at]].line >= line);
  return lines
    .flatMap(([first, last]) => places.slice(from(first), from(last + 1)))
    .sort((a, b) => a - b)
    .map((place) => events[place]);
}
