// Walks the outline of one file in source order, as its build would read it, and fills in the file's evaluation. It
// keeps the page's attribute scope up to date, and hands each include back to the page's walk (see walk.ts).

import { hasDirectives } from "../asciidoc/files.ts";
import { METADATA_ATTRIBUTES } from "../asciidoc/metadata/metadata.ts";
import type { EventPlace, OutlineEvent, TargetEvent } from "../asciidoc/outline.ts";
import { readLine } from "../asciidoc/read-line.ts";
import { TOO_MUCH_EXPANSION } from "../asciidoc/references.ts";
import { sectionId, VALID_ID, withoutAnchors } from "../asciidoc/section-id.ts";
import { expandReferences, type LookUp, outsidePassthroughs } from "../asciidoc/substitute.ts";
import { unique } from "../util/lists.ts";
import { type Attribute, CHARACTER_ATTRIBUTES } from "./attributes.ts";
import { Branches } from "./branches.ts";
import type { AttributeReference, FileEvaluation, Include } from "./file-evaluation.ts";
import type { Limits } from "./limits.ts";
import { PendingAnchor } from "./pending-anchor.ts";
import { plainTarget } from "./resolved-file.ts";
import type { Scope } from "./scope.ts";
import { type Secrecy, secretsOf } from "./secrecy.ts";
import { BUILT_IN_SOURCE } from "./user-attributes.ts";

/**
 * These pseudo-attributes keep state in the scope, so that it counts as a dependency. No real name has a line break.
 */
const HAS_HEADING = "\nhas a heading";
const IN_SKIPPED_BRANCH = "\nskipped ";

const HEADER_ATTRIBUTES = new Set([...METADATA_ATTRIBUTES, "reftext", "navtitle", "page-aliases"]);
const PASSTHROUGH_VALUE = /^pass:([a-z,]*)\[(.*)\]$/s;
const MAY_LINK = /xref:|link:|image:|<</;

/** What is known of an include before its file is looked for. */
export type MetInclude = Pick<Include, "event" | "target" | "options" | "anchor" | "isSkipped">;

/** What the walk through a file needs from the walk through its page. */
export interface PageWalk {
  readonly scope: Scope;
  readonly limits: Limits;
  readonly secrecy: Secrecy | null;
  /** Guesses a value for a name that the page's build does not know. */
  guess(name: string, path: string): Attribute | undefined;
  notice(path: string, message: string): void;
  /** Finds and evaluates the file of an include. */
  follow(includer: FileWalk, include: MetInclude): Include;
}

type EventOf<Kind> = Extract<OutlineEvent, { kind: Kind }>;

export class FileWalk {
  /** The id of the section being read. */
  sectionId = "";
  private readonly branches: Branches;
  private readonly anchors: PendingAnchor;
  private isHeaderOpen = true;
  private hasPageHeader: boolean | undefined;

  constructor(
    readonly evaluation: FileEvaluation,
    private readonly walk: PageWalk,
  ) {
    this.branches = new Branches(evaluation.skipped);
    this.anchors = new PendingAnchor(evaluation.blocks);
  }

  private get isSkipping(): boolean {
    return this.branches.isSkipping;
  }

  read(events: readonly OutlineEvent[]): void {
    const { file, setting } = this.evaluation;
    const followsDirectives = hasDirectives(file.path) && setting !== "source-file";
    // A site publishes a document whole, but of another file not even the headings or targets of a skipped branch.
    const hidesSkipped = this.walk.secrecy !== null && !file.isDocument;
    /**
     * The line of the last `ifeval`. Its references are not text, even in a file that is otherwise read as a template.
     */
    let ifevalLine = 0;
    for (const event of events) {
      if (event.kind === "ifeval" && followsDirectives) ifevalLine = event.line;
      else if (event.kind === "use" && event.line === ifevalLine) continue;
      const isConditional = event.kind === "endif" || "condition" in event;
      if (hidesSkipped && !isConditional && this.branches.isSkipped(event)) continue;
      if (isConditional || (event.kind === "include" && event.setting !== "source-file")) {
        if (!followsDirectives) continue;
        if (event.kind === "include") this.include(event);
        else if (event.kind === "endif") this.branches.end(event);
        else this.branches.start(event, (name) => this.get(name)?.value ?? undefined);
      } else if (event.kind === "use") {
        if (setting === "text" ? !event.inTemplate : setting === "template" && (event.inTemplate || file.isDocument))
          this.use(event);
      } else if (setting === "text") this.meet(event);
    }
    this.anchors.release();
    this.branches.endFile();
  }

  /**
   * Returns an attribute as the build knows it at this point, and records it as a dependency unless this file defined
   * it.
   */
  get(name: string): Attribute | undefined {
    const attribute = this.walk.scope.get(name);
    this.addDependency(name, attribute);
    return attribute;
  }

  addDependency(name: string, attribute: Attribute | undefined): void {
    const { dependencies, defines } = this.evaluation;
    if (!dependencies.has(name) && (!defines.has(name) || this.walk.scope.locked(name)))
      dependencies.set(name, attribute);
  }

  set(name: string, attribute: Attribute): void {
    this.walk.scope.define(name, attribute);
    this.evaluation.defines.set(name, attribute);
  }

  /** Applies `:leveloffset: value`, which is relative if the value has a sign. */
  shiftLevels(value: string): void {
    const offset = (Number.parseInt(value, 10) || 0) + (/^[+-]/.test(value) ? this.levelOffset() : 0);
    this.set("leveloffset", { value: String(offset), source: BUILT_IN_SOURCE });
  }

  private levelOffset(): number {
    return Number.parseInt(this.get("leveloffset")?.value ?? "", 10) || 0;
  }

  private meet(event: Exclude<OutlineEvent, { kind: "endif" | "use" } | { condition: string }>): void {
    const { evaluation, isSkipping: isSkipped } = this;
    const { line } = event;
    if (event.kind === "entry") this.define(event);
    else if (event.kind === "heading") this.heading(event);
    else if (event.kind === "anchor") this.anchor(event);
    else if (event.kind === "include") this.include(event);
    else if (event.kind === "item")
      evaluation.blocks.push({ kind: "item", depth: event.depth, text: this.expandTitle(event.text), line, isSkipped });
    else if (event.kind === "title") {
      if (!this.branches.isSkipped(event)) evaluation.title = this.expandTitle(event.text);
    } else this.target(event, event, this.expand(event.target));
  }

  /** Returns the value for a reference, and falls back on a guess where the build has none. */
  private lookUp(name: string, isSkipped = this.isSkipping): Pick<AttributeReference, "attribute" | "isGuess"> {
    const { walk } = this;
    const exact = this.get(name) ?? CHARACTER_ATTRIBUTES.get(name);
    const found =
      exact ??
      (isSkipped ? this.get(IN_SKIPPED_BRANCH + name) : undefined) ??
      walk.guess(name, this.evaluation.file.path);
    if (found?.value == null || (isSkipped && walk.secrecy?.allowsInSkippedBranch(name, found) === false))
      return { attribute: undefined, isGuess: false };
    this.evaluation.hasGuesses ||= found !== exact;
    if (walk.limits.allowsValue(found.value)) return { attribute: found, isGuess: found !== exact };
    walk.notice(this.evaluation.file.path, TOO_MUCH_EXPANSION);
    return { attribute: { value: null, source: found.source }, isGuess: false };
  }

  /** Replaces the references in a text without advancing counters, since each reference is also an event of its own. */
  private expand(text: string, lookUp: LookUp = (name) => this.lookUp(name).attribute?.value ?? undefined): string {
    if (!text.includes("{")) return text;
    return expandReferences(text, lookUp, () => this.walk.notice(this.evaluation.file.path, TOO_MUCH_EXPANSION));
  }

  private expandTitle(text: string): string {
    return outsidePassthroughs(text, (piece) => this.expand(piece));
  }

  private count(name: string, first: string): void {
    const last = this.get(name)?.value;
    const next = last ? successorOf(last) : first || "1";
    if (!this.isSkipping) this.set(name, { value: next, source: BUILT_IN_SOURCE });
  }

  private use(event: EventOf<"use">): void {
    const { name, offset, line, column, countsFrom, tail = "" } = event;
    const isSkipped = event.inHeader ? this.branches.isSkipped(event) : this.isSkipping;
    if (countsFrom !== undefined) this.count(name, countsFrom);
    const { attribute, isGuess } = this.lookUp(name, isSkipped);
    const setting = event.inHeader ? "header" : "text";
    const mayBeLiteral = event.mayBeLiteral === true;
    this.evaluation.uses.push({ name, attribute, isGuess, setting, mayBeLiteral, offset, line, column, isSkipped });
    if (!attribute?.value) return;
    if (!isSkipped) this.walk.secrecy?.show(name, attribute);
    if (this.evaluation.setting !== "text" || !MAY_LINK.test(attribute.value)) return;
    for (const inner of readLine(attribute.value + this.expand(tail)).events)
      if ("target" in inner && inner.kind !== "include") this.target(inner, event, inner.target);
  }

  private target({ kind, needsText, isShort }: TargetEvent, { offset, line, column }: EventPlace, text: string): void {
    const { evaluation, isSkipping: isSkipped } = this;
    const target = plainTarget(text);
    const imagesdir = kind === "image" ? (this.lookUp("imagesdir").attribute?.value ?? "") : "";
    evaluation.targets.push({ kind, target, needsText, isShort, imagesdir, offset, line, column, isSkipped });
  }

  private define(event: EventOf<"entry">): void {
    const { evaluation, walk } = this;
    const { name, isImplied, inHeader, line } = event;
    const isSkipped = isImplied ? this.branches.isSkipped(event) : this.isSkipping;
    const attribute = this.valueOf(event, isSkipped);
    if (isSkipped) {
      this.set(IN_SKIPPED_BRANCH + name, { ...attribute, isSkipped });
      return;
    }
    if (!evaluation.file.isDocument && !isImplied) evaluation.entries.push([line, name, attribute]);
    if (inHeader && attribute.value && HEADER_ATTRIBUTES.has(name)) {
      const standing = (!isImplied && walk.scope.locked(name) && this.get(name)) || attribute;
      const value = isImplied && name === "doctitle" ? this.expandTitle(event.value ?? "") : standing.value;
      if (value) evaluation.header.set(name, { value, from: null });
      walk.secrecy?.show(name, standing);
    }
    if (isImplied && !this.takesPageHeader()) return;
    if (name === "leveloffset" && attribute.value) this.shiftLevels(attribute.value);
    else this.set(name, attribute);
  }

  private valueOf(entry: EventOf<"entry">, isSkipped: boolean): Attribute {
    const { name: defined, value: written, isImplied, offset, line, column } = entry;
    const { evaluation, walk } = this;
    const source = evaluation.file.path;
    if (!written?.includes("{") || /^[^an]*$/.test(PASSTHROUGH_VALUE.exec(written)?.[1] ?? "a"))
      return { value: written, source };
    const secrets: string[] = [];
    const value = this.expand(written, (name, at, countsFrom) => {
      if (countsFrom !== undefined) this.count(name, countsFrom);
      const found = this.lookUp(name, isSkipped);
      if (walk.secrecy && found.attribute) secrets.push(...secretsOf(name, found.attribute));
      if ((!found.attribute || found.isGuess) && !isImplied && !walk.scope.locked(defined))
        evaluation.uses.push({
          name,
          ...found,
          setting: "entry",
          mayBeLiteral: written[at - 1] === "$",
          offset: offset + at,
          line,
          column: column + at,
          isSkipped,
        });
      return found.attribute?.value ?? undefined;
    });
    return walk.secrecy
      ? { value, source, secrets: unique([...secretsOf(defined, { value, source }), ...secrets]) }
      : { value, source };
  }

  /**
   * Whether this file's header is the page's header, which a chapter's is not. The answer is fixed before the first
   * heading is recorded.
   */
  private takesPageHeader(): boolean {
    this.hasPageHeader ??= this.get(HAS_HEADING) === undefined && this.levelOffset() === 0;
    return this.hasPageHeader;
  }

  private anchor({ id: written, title, block, line, mayBeInvalid }: EventOf<"anchor">): void {
    const id = this.expand(written);
    const isSkipped = this.isSkipping || (mayBeInvalid === true && !VALID_ID.test(id));
    this.anchors.add({ kind: "anchor", id, text: this.expandTitle(title), line, isSkipped }, block);
  }

  private heading({ title: raw, level, section, role, offset, line }: EventOf<"heading">): void {
    const { evaluation, isSkipping: isSkipped } = this;
    const anchor = this.anchors.take(offset, isSkipped);
    const expanded = this.expandTitle(raw);
    const written = withoutAnchors(expanded).trim();
    const setting = (name: string) => this.get(name)?.value ?? undefined;
    const separator = anchor ? "" : (setting("idseparator") ?? "_").charAt(0);
    const generatesId = !anchor && role !== "text" && setting("sectids") !== undefined;
    const hasIconFont = written.includes("icon:") && setting("icons") !== undefined;
    const generatedId = generatesId
      ? sectionId(expanded, { prefix: setting("idprefix") ?? "_", separator, hasIconFont })
      : null;
    evaluation.blocks.push({
      kind: "heading",
      written,
      title: readLine(written).text,
      level: Math.max(0, level + this.levelOffset()),
      section,
      role,
      anchor,
      generatedId,
      separator,
      line,
      isSkipped,
    });
    this.sectionId = anchor?.id ?? this.sectionId;
    if (isSkipped) return;
    evaluation.title ??= written;
    if (!evaluation.defines.has(HAS_HEADING) && section === 0) this.takesPageHeader();
    this.set(HAS_HEADING, { value: "", source: BUILT_IN_SOURCE });
  }

  private include(written: EventOf<"include">): void {
    const { evaluation, isSkipping: isSkipped } = this;
    // Within a listing, an included file's own includes are listed too.
    const event = evaluation.setting === "text" ? written : { ...written, setting: evaluation.setting };
    const [target, options] = [plainTarget(this.expand(event.target)), this.expand(event.options)];
    const anchor = this.anchors.take(event.offset, isSkipped);
    const include = this.walk.follow(this, { event, target, options, anchor, isSkipped });
    evaluation.blocks.push(include);
    evaluation.includes.push(include);
    if (!include.evaluation || !this.isHeaderOpen || !event.inHeader) return;
    if (include.evaluation.file.outline?.hasText) this.isHeaderOpen = false;
    for (const [name, { value }] of options.includes("leveloffset") ? [] : include.evaluation.header)
      if (!evaluation.header.has(name)) evaluation.header.set(name, { value, from: event });
  }
}

/** Returns a counter's next value. A counter that is not a number advances its last character. */
function successorOf(value: string): string {
  if (/^-?\d+$/.test(value)) return String(Number(value) + 1);
  return value.slice(0, -1) + String.fromCharCode(value.charCodeAt(value.length - 1) + 1);
}
