// Goes through a book as its build does: line by line, into each include, with the attributes as they stand.

import type { LineSelection } from "../asciidoc/document.ts";
import { documentName, folderOf } from "../asciidoc/files.ts";
import { METADATA_ATTRIBUTES } from "../asciidoc/metadata/metadata.ts";
import type { EntryEvent, EventPlace, IncludeEvent, Outline, OutlineEvent } from "../asciidoc/outline.ts";
import { TOO_MUCH_EXPANSION } from "../asciidoc/references.ts";
import type { LineFilter } from "../asciidoc/select-lines.ts";
import { lineFilter, lineSelectionOf } from "../asciidoc/select-lines.ts";
import { expandReferences } from "../asciidoc/substitute.ts";
import { moduleOf } from "./antora-ids.ts";
import type { Attribute } from "./attributes.ts";
import { AttributeScope, attributesFrom } from "./attributes.ts";
import type { Builds } from "./builds/builds.ts";
import { holds } from "./conditions.ts";
import type { ContextFile } from "./files.ts";
import { inFolder, isRemote } from "./paths.ts";
import type { Recorder } from "./recorder.ts";
import type { Targets } from "./targets.ts";
import { BUILT_IN_SOURCE } from "./user-attributes.ts";

export const MAX_INCLUDE_DEPTH = 64;

/**
 * A file that is included again is gone through again for its attributes. Each document may spend this many steps on
 * the includes within such files, which keeps the work linear when many files include each other.
 */
const REPEAT_STEPS = 10_000;
const STEPS_PER_INCLUDE = 20;

/** What all walks through one library share. */
export interface Sources {
  readonly files: ReadonlyMap<string, ContextFile>;
  readonly builds: Builds;
  readonly targets: Targets;
  /** The value that the attribute files of a document's dropped folder agree on. */
  agreed(name: string, path: string): Attribute | undefined;
}

export interface Visitor {
  /** Whether this include is the place from which `path` is read in full. It is asked for every included document. */
  enters(path: string, includer: string): boolean;
  /** Called before a document is read in full. Null when only its includes matter. */
  begin(path: string, scope: AttributeScope): Recorder | null;
}

/** One file being gone through. */
interface Frame {
  readonly file: ContextFile;
  /** Null when only its definitions matter. */
  readonly recorder: Recorder | null;
  readonly takes: LineFilter["takes"] | null;
  /** For a file that is included again: what its document has left to spend. */
  readonly budget: { steps: number };
  readonly isRepeat: boolean;
  /** Takes the metadata of a header that a document includes. */
  readonly header: ((name: string, value: string) => void) | null;
}

const definitions = new WeakMap<Outline, readonly OutlineEvent[]>();

/** The events that can change an attribute or lead to another file. */
function definitionsOf(outline: Outline): readonly OutlineEvent[] {
  let events = definitions.get(outline);
  if (events === undefined) {
    const defines = ({ kind }: OutlineEvent) => kind === "entry" || kind === "include";
    events = outline.events.some(defines)
      ? outline.events.filter((event) => defines(event) || event.kind === "endif" || "condition" in event)
      : [];
    definitions.set(outline, events);
  }
  return events;
}

export class Walk {
  private readonly scope = new AttributeScope();
  /** The files that are open, outermost first. */
  private readonly chain: string[] = [];

  constructor(
    private readonly sources: Sources,
    private readonly book: ContextFile,
    private readonly visitor: Visitor,
  ) {}

  run(): void {
    const { path } = this.book;
    const module = moduleOf(path, this.sources.builds.componentOf(path));
    const own = {
      docname: documentName(path),
      docfile: `/${path}`,
      docdir: `/${folderOf(path)}`,
      ...(module && {
        "page-module": module.name,
        "page-relative-src-path": module.pathInFamily,
        moduledir: `/${inFolder(module.root, `modules/${module.name}`)}`,
      }),
    };
    this.scope.builds = [
      this.sources.builds.attributesOf(path),
      { hard: new Map(), soft: attributesFrom(BUILT_IN_SOURCE, Object.entries(own)) },
    ];
    this.readInFull(this.book, null);
  }

  private readInFull(file: ContextFile, header: Frame["header"]): void {
    const { scope } = this;
    const outer = scope.builds;
    const own = this.sources.builds.attributesOf(file.path);
    if (own !== outer[0]) scope.builds = [own, ...outer.slice(-2)];
    const recorder = this.visitor.begin(file.path, scope);
    this.read({ file, recorder, takes: null, budget: { steps: REPEAT_STEPS }, isRepeat: false, header });
    if (recorder) {
      recorder.document.idStyle = {
        prefix: scope.value("idprefix") ?? "_",
        separator: scope.value("idseparator") ?? "_",
      };
      recorder.document.isBook = scope.value("doctype") === "book";
    }
    scope.builds = outer;
  }

  private read(frame: Frame): void {
    const { scope } = this;
    const { file, recorder, takes } = frame;
    if (file.outline === undefined) return;
    const implied = new Map<string, Attribute | undefined>();
    let depth = 0;
    /** The outermost branch that is left out: its depth, and where it starts. */
    let skipped: { depth: number; start: number } | null = null;
    let isHeaderOpen = true;
    this.chain.push(file.path);
    for (const event of recorder ? file.outline.events : definitionsOf(file.outline)) {
      if (takes && !takes(event.line)) continue;
      if (event.kind === "endif") {
        if (skipped?.depth === depth) {
          recorder?.document.skipped.push([skipped.start, event.offset]);
          skipped = null;
        }
        depth = Math.max(0, depth - 1);
      } else if ("condition" in event) {
        depth++;
        if (!skipped && !holds(event, (name) => scope.value(name))) skipped = { depth, start: event.offset };
      } else if (event.kind === "entry") {
        if (event.isImplied && !implied.has(event.name)) implied.set(event.name, scope.defined.get(event.name));
        this.define(event, frame, skipped !== null);
      } else if (event.kind === "include") {
        const included = this.include(event, frame, skipped !== null, isHeaderOpen && event.inHeader === true);
        if (included?.outline?.hasText && !skipped) isHeaderOpen = false;
      } else if (recorder) this.record(event, frame, recorder, skipped !== null);
    }
    this.chain.pop();
    if (skipped) recorder?.document.skipped.push([skipped.start, Number.MAX_SAFE_INTEGER]);
    // A chapter's title is not that of its book, unless the book takes its header from it.
    if (!frame.header) for (const [name, before] of implied) scope.define(name, before);
  }

  private define({ name, value, inHeader }: EntryEvent, frame: Frame, isSkipped: boolean): void {
    const attribute = { value: value && this.expand(value, frame, isSkipped), source: frame.file.path };
    if (isSkipped) return void this.scope.inSkippedBranches.set(name, attribute);
    this.scope.define(name, attribute);
    if (inHeader && attribute.value && METADATA_ATTRIBUTES.has(name)) frame.header?.(name, attribute.value);
  }

  private record(event: OutlineEvent, frame: Frame, recorder: Recorder, isSkipped: boolean): void {
    const expand = (text: string) => this.expand(text, frame, isSkipped);
    if (event.kind === "use") recorder.use(event, this.lookUp(event.name, frame, isSkipped), isSkipped);
    else if (event.kind === "anchor") recorder.anchor(event.id && expand(event.id), expand(event.title), event.line);
    else if (event.kind === "title") recorder.document.title = expand(event.text);
    else if ("target" in event && event.kind !== "include") {
      const imagesdir = event.kind === "image" ? (this.lookUp("imagesdir", frame, isSkipped)?.value ?? "") : "";
      recorder.target(event, plainTarget(expand(event.target)), imagesdir, isSkipped);
    }
  }

  private include(
    event: IncludeEvent & EventPlace,
    frame: Frame,
    isSkipped: boolean,
    isHeader: boolean,
  ): ContextFile | undefined {
    const { sources, chain, scope } = this;
    const { recorder, budget } = frame;
    if (event.setting !== "text" && !recorder) return undefined;
    if (frame.isRepeat) {
      if (isSkipped || budget.steps < 0) return undefined;
      budget.steps -= STEPS_PER_INCLUDE;
    }
    const target = plainTarget(this.expand(event.target, frame, isSkipped));
    if (isRemote(target)) return undefined;
    const origin = { file: frame.file.path, book: this.book.path };
    const path =
      event.setting === "source-file"
        ? sources.targets.sourceFile(target, recorder?.sectionId ?? "", origin)
        : sources.targets.include(target, origin);
    const file = path === null ? undefined : sources.files.get(path);
    const selection = file && event.options !== "" ? lineSelectionOf(this.expand(event.options, frame, isSkipped)) : {};
    const isWhole = event.setting === "text" && Object.keys(selection).length === 0;
    const isRequired = !isSkipped && event.setting !== "example" && !/\bopt(?:ion)?s=["']?optional/.test(event.options);
    recorder?.document.references.push({
      kind: "include",
      offset: event.offset,
      line: event.line,
      target,
      path,
      isRequired,
      isWhole,
    });
    if (file === undefined) return undefined;
    if (recorder && !file.isDocument) this.recordText(event, file, selection, frame, recorder);
    if (event.setting !== "text" || !file.outline || chain.includes(file.path) || chain.length > MAX_INCLUDE_DEPTH)
      return file;

    const header = isHeader && !isSkipped ? this.headerTaker(event, frame) : null;
    const isEntered = !frame.isRepeat && file.isDocument && this.visitor.enters(file.path, frame.file.path);
    if (isEntered && isWhole && !isSkipped) {
      this.readInFull(file, header);
      return file;
    }
    if (isEntered) scope.temporarily(() => this.readInFull(file, null));
    if (isSkipped) return file;
    const steps = definitionsOf(file.outline).length;
    if (frame.isRepeat) budget.steps -= steps;
    const takes = isWhole ? null : lineFilter(selection, file.outline.tags).takes;
    if (steps > 0) this.read({ file, recorder: null, takes, budget, isRepeat: true, header });
    return file;
  }

  /** The text of a file that is no document counts as the includer's, and so do the attributes that it uses. */
  private recordText(
    event: IncludeEvent & EventPlace,
    file: ContextFile,
    selection: LineSelection,
    frame: Frame,
    recorder: Recorder,
  ): void {
    recorder.document.included.push({ offset: event.offset, path: file.path, hash: file.hash, selection });
    for (const use of (event.setting === "text" && file.outline?.events) || []) {
      if (use.kind === "use")
        recorder.use(
          { ...event, kind: "use", name: use.name, inHeader: undefined },
          this.lookUp(use.name, frame, false),
          true,
        );
    }
  }

  private headerTaker(
    { offset, end, options }: IncludeEvent & EventPlace,
    { recorder, header }: Frame,
  ): Frame["header"] {
    const isChapter = options.includes("leveloffset");
    if (isChapter || (!recorder && !header)) return null;
    return (name, value) => {
      if (recorder && !recorder.document.header.has(name))
        recorder.document.header.set(name, [name, value, offset, end]);
      header?.(name, value);
    };
  }

  private lookUp(name: string, { file }: Frame, isSkipped: boolean): Attribute | undefined {
    const { scope } = this;
    return (
      scope.get(name) ??
      (isSkipped ? scope.inSkippedBranches.get(name) : undefined) ??
      this.sources.agreed(name, file.path)
    );
  }

  private expand(text: string, frame: Frame, isSkipped: boolean): string {
    if (!text.includes("{")) return text;
    const onLimit = () => frame.recorder?.document.notices.add(TOO_MUCH_EXPANSION);
    return expandReferences(text, (name) => this.lookUp(name, frame, isSkipped)?.value ?? undefined, onLimit);
  }
}

/** Without the character references and passthrough marks that keep a target from being read as markup. */
export function plainTarget(target: string): string {
  if (!/[&+\\\n]/.test(target)) return target.trim();
  return target
    .replace(/&#(\d{1,4});/g, (_, code: string) => String.fromCharCode(Number(code)))
    .replace(/^\+\+(.*)\+\+$/, "$1")
    .replace(/\s+/g, " ")
    .trim();
}
