// Lays out a walked page. Evaluations are shared between places, so this step creates what is particular to one place:
// an inclusion for each included file, the tree of sections, and ids that are unique within the page.

import { baseName, documentName, withoutEnding } from "../asciidoc/files.ts";
import { readLine } from "../asciidoc/read-line.ts";
import { antoraAddress, type Resource } from "./antora/catalog.ts";
import type { EvaluatedAnchor, EvaluatedHeading, FileEvaluation, Include } from "./file-evaluation.ts";
import type { TargetOrigin } from "./target-finder.ts";
import type { TargetResolution } from "./target-resolution.ts";
import type { WalkedPage } from "./walk.ts";

export interface PageSection {
  /** The title as plain text. */
  readonly title: string;
  readonly level: number;
  readonly id: string | null;
  /** The parent is null for the top of the page. */
  readonly parent: PageSection | null;
  readonly heading: EvaluatedHeading | null;
  readonly inclusion: Inclusion | null;
}

/** One file at one place in one page. */
export interface Inclusion {
  readonly evaluation: FileEvaluation;
  readonly page: Page;
  readonly parent: Inclusion | null;
  /** False for lines that are read only because they are searched, such as a file in a skipped branch. */
  readonly isShown: boolean;
  /** True if this file, or one that includes it, was found by a guess. */
  readonly isGuessed: boolean;
  /** The section in which the include directive stands. */
  readonly above: PageSection;
  /** The sections that start at this file's own headings. */
  readonly sections: PageSection[];
  /** The inclusion for each include that was followed. */
  readonly children: Map<Include, Inclusion>;
  /** The resolution of each of `evaluation.targets`, at the same index. `Context` fills the array on demand. */
  readonly resolutions: TargetResolution[];
  /** The index among the inclusions of its file. `Pages` sets it once all pages are laid out. */
  number: number;
}

export function originOf({ evaluation, page }: Inclusion, imagesdir = ""): TargetOrigin {
  return { file: evaluation.file.path, page: page.path, isAntora: page.resource !== null, imagesdir };
}

/** A place that an xref can reach. */
export interface PageAnchor {
  readonly id: string;
  /** The AsciiDoc that an xref without text shows for this anchor. */
  readonly text: string;
  readonly inclusion: Inclusion;
  /** False for an anchor that the build leaves out, such as one in a skipped branch. */
  readonly isShown: boolean;
  /** True if the id is generated from a heading's title. */
  readonly isGenerated: boolean;
}

/** What a build turns into one HTML file: a document together with everything that it includes. */
export class Page {
  readonly path: string;
  readonly resource: Resource | null;
  readonly isBook: boolean;
  /** The inclusions in reading order, starting with the page's own file. */
  readonly inclusions: Inclusion[] = [];
  /** The sections in reading order, without `top`. */
  readonly sections: PageSection[] = [];
  readonly anchors: PageAnchor[] = [];
  /** The anchors that the built page has, by id. Of duplicates, the first counts. */
  readonly ids = new Map<string, PageAnchor>();
  readonly top: { -readonly [Key in keyof PageSection]: PageSection[Key] };
  /** The AsciiDoc that an xref without text shows for this page. */
  xrefText: string;
  /** `open` is the last section that is shown, and `last` is the last one even if it is skipped. */
  private open: PageSection;
  private last: PageSection;
  /** True once a heading or text has been met, after which no heading can be the page's title. */
  private isPastTitle = false;
  /** For each generated id, the number that was last appended to make it unique. */
  private readonly repeats = new Map<string, number>();

  /**
   * `laidOut` holds the `Include.whole` evaluations that earlier pages have laid out, so that each is laid out once.
   */
  constructor(
    readonly walked: WalkedPage,
    /** False for a file that only stands in for a page, such as a partial that nothing includes. */
    readonly isBuilt: boolean,
    private readonly laidOut: Set<FileEvaluation>,
  ) {
    const { evaluation, resource, scope } = walked;
    this.path = evaluation.file.path;
    this.resource = resource;
    this.isBook = scope.get("doctype")?.value === "book";
    const written = evaluation.header.get("doctitle")?.value ?? evaluation.title;
    const title = written === null ? documentName(this.path) : readLine(written).text;
    this.xrefText = evaluation.header.get("reftext")?.value ?? written ?? title;
    this.top = { title, level: 0, id: null, parent: null, heading: null, inclusion: null };
    this.open = this.last = this.top;
    this.layOut(evaluation, null, true, null);
  }

  get root(): Inclusion {
    return this.inclusions[0];
  }

  /** The page's URL relative to the site's base, or null if it is not published. Outside Antora it mirrors the path. */
  get address(): string | null {
    if (this.resource) return antoraAddress(this.resource);
    if (!this.isBuilt || baseName(this.path).startsWith("_")) return null;
    return `${withoutEnding(this.path.split("/").slice(1).map(encodeURIComponent).join("/"))}.html`;
  }

  private layOut(
    evaluation: FileEvaluation,
    parent: Inclusion | null,
    isShown: boolean,
    include: Include | null,
  ): Inclusion {
    const given = include?.anchor;
    if (isShown && include && !include.event.inHeader) this.isPastTitle = true;
    const above = isShown ? this.open : this.last;
    const inclusion: Inclusion = {
      evaluation,
      page: this,
      parent,
      isShown,
      isGuessed: Boolean(parent?.isGuessed || include?.found?.guess),
      above,
      sections: [],
      children: new Map(),
      resolutions: new Array(evaluation.targets.length),
      number: 0,
    };
    this.inclusions.push(inclusion);
    const first = evaluation.blocks.find(({ isSkipped }) => !isSkipped);
    const heir = given && first?.kind === "heading" && !first.anchor && first.section <= 1 ? first : null;
    if (given && !heir && !(first?.kind === "heading" && first.anchor))
      this.addAnchor(given, given.text, parent ?? inclusion);
    for (const block of evaluation.blocks) {
      if (block.kind === "anchor") this.addAnchor(block, block.text, inclusion);
      else if (block.kind === "heading")
        this.addSection(block, given && block === heir ? given : block.anchor, inclusion);
      else if (block.kind === "include") {
        if (block.whole && !this.laidOut.has(block.whole)) {
          const { last } = this;
          this.laidOut.add(block.whole);
          this.layOut(block.whole, inclusion, false, null);
          if (!block.isSkipped) this.last = last;
        }
        if (block.evaluation)
          inclusion.children.set(block, this.layOut(block.evaluation, inclusion, isShown && !block.isSkipped, block));
        else if (block.anchor) this.addAnchor(block.anchor, block.anchor.text, inclusion);
      }
    }
    return inclusion;
  }

  private addSection(heading: EvaluatedHeading, anchor: EvaluatedAnchor | null, inclusion: Inclusion): void {
    const { level, role, section: number, written, generatedId } = heading;
    const isShown = inclusion.isShown && !heading.isSkipped;
    const mayBeTitle = number === 0 || inclusion.evaluation.skipped[0]?.lines[0] < heading.line;
    if (level === 0 && role === undefined && mayBeTitle && !this.isPastTitle && inclusion.isShown) {
      if (isShown) {
        this.isPastTitle = true;
        Object.assign(this.top, { heading, inclusion });
        if (!this.root.evaluation.header.has("doctitle")) this.top.title = heading.title;
        if (anchor?.text && !this.root.evaluation.header.has("reftext")) this.xrefText = anchor.text;
      }
      if (anchor) this.addAnchor(anchor, this.xrefText, inclusion);
      inclusion.sections.push(isShown ? this.top : { ...this.top, title: heading.title, heading, inclusion });
      return;
    }
    let parent = isShown ? this.open : this.last;
    while (role !== "text" && parent.parent && parent.level >= level) parent = parent.parent;
    const own =
      anchor?.id ?? (generatedId !== null && isShown ? this.uniqueId(generatedId, heading.separator) : generatedId);
    const id = own ?? (role === "text" ? parent.id : null);
    const section = { title: heading.title, level, id, parent, heading, inclusion };
    inclusion.sections.push(section);
    this.sections.push(section);
    if (own !== null)
      this.addAnchor({ id: own, isSkipped: heading.isSkipped }, anchor?.text || written, inclusion, anchor === null);
    if (role !== undefined) return;
    this.last = section;
    if (isShown) this.open = section;
    this.isPastTitle ||= isShown;
  }

  private uniqueId(made: string, separator: string): string {
    if (!this.ids.has(made)) return made;
    let number = this.repeats.get(made) ?? 2;
    while (this.ids.has(made + separator + number)) number++;
    this.repeats.set(made, number);
    return made + separator + number;
  }

  private addAnchor(
    { id, isSkipped }: Pick<EvaluatedAnchor, "id" | "isSkipped">,
    text: string,
    inclusion: Inclusion,
    isGenerated = false,
  ): void {
    const anchor = { id, text, inclusion, isShown: inclusion.isShown && !isSkipped, isGenerated };
    this.anchors.push(anchor);
    if (anchor.isShown && !this.ids.has(id)) this.ids.set(id, anchor);
  }
}
