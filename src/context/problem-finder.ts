// Finds the broken references in one inclusion. Only what a build meets counts. In Antora, whose rules are known, every
// guess is a problem. Elsewhere the build may know more than the folder shows, and a false report costs more than a
// missed one.

import { baseName, isDocumentName, isImageName } from "../asciidoc/files.ts";
import type { EventPlace, TargetKind } from "../asciidoc/outline.ts";
import { VALID_ID } from "../asciidoc/section-id.ts";
import { referencesIn } from "../asciidoc/substitute.ts";
import { groupBy } from "../util/lists.ts";
import { memoize } from "../util/memoize.ts";
import { RUNTIME_ATTRIBUTES } from "./attributes.ts";
import type { Builds } from "./builds/builds.ts";
import { type Include, isOptional, type Target } from "./file-evaluation.ts";
import { type Inclusion, originOf, type Page } from "./page.ts";
import type { Pages } from "./pages.ts";
import { isRemote, leavesFolder, topFolderOf } from "./paths.ts";
import { placeholderTest } from "./placeholders.ts";
import type { FoundProblem } from "./problem.ts";
import { Suggestions } from "./suggestions.ts";
import type { Guess, TargetFinder } from "./target-finder.ts";
import type { TargetResolution } from "./target-resolution.ts";

/** A document that a page includes and the library lacks, so that the page may have more ids and values than are known. */
interface Gap {
  /** The target has an unset attribute in it, is in another component or on the web, or is outside the folder. */
  readonly cause: "attribute" | "elsewhere" | "disk";
  /** An include in the header sets attributes, and is not expected to have ids. */
  readonly isInHeader: boolean;
}

const isInAntora = ({ page }: Inclusion) => page.resource !== null;
const isFault = (guess: Guess | null, inclusion: Inclusion) =>
  guess !== null && (isInAntora(inclusion) || guess !== "place");
const hasUnsetAttribute = (target: string) => referencesIn(target).length > 0;
const fileOf = (target: string) => target.split("#")[0];
const placeOf = ({ line, column }: EventPlace, { evaluation }: Inclusion) => ({
  path: evaluation.file.path,
  line,
  column,
});

export function uncheckedProblem(
  { path, line, column, target }: Pick<FoundProblem, "path" | "line" | "column" | "target">,
  reason = isRemote(target) ? "it is on the web" : "it is in a component, version or module that the folder lacks",
): FoundProblem {
  return { path, line, column, kind: "unchecked", target, message: `${target} was not checked: ${reason}.` };
}

export class ProblemFinder {
  private readonly isPlaceholder: ReturnType<typeof placeholderTest>;
  private readonly suggestions: Suggestions;

  constructor(
    private readonly pages: Pages,
    private readonly targets: TargetFinder,
    private readonly builds: Builds,
  ) {
    this.isPlaceholder = placeholderTest(pages);
    this.suggestions = new Suggestions(targets);
  }

  in(inclusion: Inclusion): FoundProblem[] {
    if (!this.isBuilt(inclusion)) return [];
    const { evaluation, resolutions } = inclusion;
    return [
      ...this.ofAttributes(inclusion),
      ...evaluation.includes.flatMap((include) => this.ofInclude(include, inclusion)),
      ...evaluation.targets.flatMap((target, at) => this.ofTarget(target, resolutions[at], inclusion) ?? []),
    ];
  }

  /** Returns the paths at which the build would look for the files that the library lacks, or that it only guessed. */
  missingPathsIn(inclusion: Inclusion): string[] {
    const { evaluation, resolutions, isShown } = inclusion;
    // A file in another letter case is left out, because a disk that ignores case would hide that fault.
    const pathsOf = (kind: "include" | TargetKind, target: string, guess: Guess | null, imagesdir = "") =>
      !isShown || guess === "case" || isRemote(target)
        ? []
        : this.targets.expectedPaths(kind, target, originOf(inclusion, imagesdir));
    return [
      ...evaluation.includes.flatMap(({ target, found, isSkipped }) =>
        isSkipped || found?.guess === null ? [] : pathsOf("include", target, found?.guess ?? null),
      ),
      ...evaluation.targets.flatMap(({ kind, target, imagesdir, isSkipped }, at) => {
        const { guess, destination } = resolutions[at];
        const isMissing = !isSkipped && kind !== "macro" && (guess !== null || destination === null);
        return isMissing ? pathsOf(kind, fileOf(target), guess, imagesdir) : [];
      }),
    ];
  }

  /** Whether a build reads an inclusion. A file beside the folder is read too, but its faults are not the folder's. */
  isBuilt(inclusion: Inclusion): boolean {
    const { isShown, isGuessed, page, evaluation } = inclusion;
    const { path, isDocument } = evaluation.file;
    // Antora would not have followed a guess, and no other build would find its partials.
    return (
      isShown &&
      page.isBuilt &&
      (isDocument || !leavesFolder(path, page.path)) &&
      !this.isLooseFragment(page) &&
      !(isGuessed && (isInAntora(inclusion) || this.targets.isInComponent(path)))
    );
  }

  /** A file beside an Antora site that has no title and no includes. If anything builds it, a generator pastes it in. */
  private isLooseFragment({ resource, root, path }: Page): boolean {
    const isPlain = !root.evaluation.header.has("doctitle") && root.evaluation.includes.length === 0;
    return isPlain && resource === null && this.builds.componentsBeside(path).length > 0;
  }

  private *ofAttributes(inclusion: Inclusion): Generator<FoundProblem> {
    const { evaluation, page } = inclusion;
    // Antora warns of every name without a value, unless the manual tells it not to.
    const isStrict = isInAntora(inclusion) && page.walked.scope.get("attribute-missing")?.value !== "skip";
    for (const use of evaluation.uses) {
      const { name, attribute, isGuess, isSkipped } = use;
      if ((attribute && !(isGuess && isInAntora(inclusion))) || isSkipped || RUNTIME_ATTRIBUTES.test(name)) continue;
      if (!isStrict && (this.isPlaceholder(use, evaluation) || this.builds.mayGive(name, page.path))) continue;
      yield this.allowingForGaps(page, {
        ...placeOf(use, inclusion),
        kind: "attribute",
        target: name,
        message: `The attribute “${name}” has no value.`,
        missing: "value",
        suggest: () => this.suggestions.forAttribute(name, page),
      });
    }
  }

  private ofInclude(include: Include, inclusion: Inclusion): FoundProblem[] {
    const { event, target, options, found, selection, isSkipped } = include;
    if (isSkipped) return [];
    const place = { ...placeOf(event, inclusion), kind: "include" as const, target };
    if (found && !(isFault(found.guess, inclusion) && event.setting !== "source-file")) {
      if (found.guess && this.leavesFolder("include", target, inclusion)) return [];
      const missing = (selection?.missingTags ?? []).map((tag): FoundProblem => {
        const suggest = () => this.suggestions.forTag(tag, found.path);
        return { ...place, message: `${target} has no tag “${tag}”.`, missing: "tag", tag, suggest };
      });
      const unclosed = (selection?.unclosedTags ?? []).map((tag): FoundProblem => {
        const message = `${target} never closes the tag “${tag}” with end::${tag}[].`;
        return { ...place, message, missing: "end", tag };
      });
      return [...missing, ...unclosed];
    }
    if (this.isElsewhere(target, place.path)) return [uncheckedProblem(place)];
    // An unset attribute in the target is reported by itself, and the file may well be there.
    if (isOptional(options) || hasUnsetAttribute(target)) return [];
    return [
      {
        ...place,
        message: describeMissingFile("file", target, found?.guess),
        missing: "file",
        missingFolder: found ? undefined : this.targets.missingFolder("include", target, originOf(inclusion)),
        needsDisk: this.leavesFolder("include", target, inclusion),
        suggest: () => this.suggestions.forInclude(include, inclusion),
      },
    ];
  }

  private ofTarget(written: Target, resolution: TargetResolution, inclusion: Inclusion): FoundProblem | null {
    const { kind, target, isSkipped, imagesdir } = written;
    const { missing, guess, meant, destination, named } = resolution;
    const { page } = inclusion;
    if (isSkipped || kind === "macro") return null;
    if (kind === "link") return destination ? null : this.ofDeadLink(written, inclusion);
    if (!(guess ? isFault(guess, inclusion) || missing === "id" : missing)) return null;
    const place = { ...placeOf(written, inclusion), kind, target };
    if (missing === "unknown") {
      if (kind === "image" && isRemote(imagesdir)) return uncheckedProblem(place, "it is on the web");
      return this.isElsewhere(fileOf(target), page.path) ? uncheckedProblem(place) : null;
    }
    const lacksValue = hasUnsetAttribute(kind === "image" ? `${imagesdir}/${target}` : target);
    if (lacksValue && !isInAntora(inclusion)) return null;
    const hash = target.indexOf("#");
    const holder = hash > 0 ? this.pages.first(named ?? destination?.path ?? "")?.page : page;
    const suggest = () => this.suggestions.forTarget(written, resolution, inclusion, holder);

    if (missing === "id") {
      const id = target.slice(hash + 1);
      if (holder && !isInAntora(inclusion) && this.gapsOf(holder).some(({ cause }) => cause === "attribute"))
        return null;
      // AsciiDoc.py takes ids that Asciidoctor does not, such as the numbers of a bibliography.
      if (!VALID_ID.test(id) && this.builds.isForAsciidocPy(page.path)) return null;
      const message = `${hash > 0 ? fileOf(target) : "This page"} has no id “${id}”.`;
      return this.allowingForGaps(holder, { ...place, message, missing, suggest });
    }
    const file = kind === "xref" ? fileOf(target) : target;
    const noun = kind === "image" ? kind : /\b(?:attachment|image)\$/.test(file) ? "file" : "page";
    const origin = originOf(inclusion, imagesdir);
    const isUnpublished =
      kind === "xref" && this.targets.finder.exact(this.targets.expectedPaths(kind, file, origin)) !== undefined;
    return {
      ...place,
      message:
        isUnpublished && destination && !this.targets.isLinkable(destination.path)
          ? `Antora does not publish ${file}, so no link can lead to it.`
          : describeMissingFile(noun, file, guess),
      missing: "file",
      missingFolder:
        kind === "image" && !meant && !lacksValue ? this.targets.missingFolder(kind, target, origin) : undefined,
      needsDisk: this.leavesFolder(kind, file, inclusion, imagesdir),
      suggest,
    };
  }

  /** Handles a `link:` that leads to no document. It is an address in the built site, whose layout is only partly known. */
  private ofDeadLink(written: Target, inclusion: Inclusion): FoundProblem | null {
    const { target } = written;
    const file = fileOf(target);
    const isRelative = /^[^/?]/.test(file) && !/^[a-z][a-z\d+.-]*:/i.test(file);
    // Braces are an unset attribute, or an expression that a site generator replaces.
    if (!isRelative || file.includes("{") || this.targets.hasLinkedFile(file, originOf(inclusion))) return null;
    const place = { ...placeOf(written, inclusion), kind: "link" as const, target };
    if (isInAntora(inclusion) && file.startsWith("../"))
      return uncheckedProblem(place, "it leads to another part of the built site");
    if (/\.\w+$/.test(file) && this.builds.mayGenerate(baseName(file), inclusion.page.path))
      return uncheckedProblem(place, "a makefile generates it");
    // The page stores only the files that it can show or that documents include.
    const mayNotBeStored = /\.\w+$/.test(file) && !/\.html?$/.test(file) && !isDocumentName(file) && !isImageName(file);
    return {
      ...place,
      message: `The link leads to ${file}, which is not in the folder and is not the page of a document there.`,
      missing: "file",
      needsDisk: mayNotBeStored || this.leavesFolder("link", file, inclusion),
    };
  }

  private isElsewhere(target: string, from: string): boolean {
    return isRemote(target) || this.targets.isOutside(target, from);
  }

  /** Whether a relative target leads out of the page's folder. The values of `{docdir}` and `basedir` count as relative. */
  private leavesFolder(kind: "include" | TargetKind, target: string, inclusion: Inclusion, imagesdir = ""): boolean {
    const origin = originOf(inclusion, imagesdir);
    const start = imagesdir === "" || target.startsWith("/") ? target : `${imagesdir}/`;
    if (origin.isAntora || (start.startsWith("/") && !start.startsWith(`/${topFolderOf(origin.page)}/`))) return false;
    return this.targets.expectedPaths(kind, target, origin).some((path) => leavesFolder(path, origin.page));
  }

  /** A missing id or value may be in a document that the page includes and the library lacks. */
  private allowingForGaps(page: Page | undefined, problem: FoundProblem): FoundProblem {
    const gaps = (page ? this.gapsOf(page) : []).filter(({ isInHeader }) => !isInHeader || problem.missing === "value");
    if (gaps.some(({ cause }) => cause === "elsewhere"))
      return uncheckedProblem(problem, "the page includes a document from elsewhere");
    return gaps.some(({ cause }) => cause === "disk") ? { ...problem, needsDisk: true } : problem;
  }

  /** Returns one gap of each sort that a page has. */
  private readonly gapsOf = memoize((page: Page): readonly Gap[] => {
    const gapsIn = (inclusion: Inclusion) =>
      inclusion.evaluation.includes.flatMap(({ found, target, isSkipped, event }): Gap[] => {
        if (found || isSkipped || !inclusion.isShown || !isDocumentName(target) || event.setting !== "text") return [];
        const isInHeader = event.inHeader === true && inclusion.evaluation.header.has("doctitle");
        if (hasUnsetAttribute(target)) return [{ cause: "attribute", isInHeader }];
        if (this.isElsewhere(target, inclusion.evaluation.file.path)) return [{ cause: "elsewhere", isInHeader }];
        return this.leavesFolder("include", target, inclusion) ? [{ cause: "disk", isInHeader }] : [];
      });
    return groupBy(page.inclusions.flatMap(gapsIn), (gap) => JSON.stringify(gap)).map(([gap]) => gap);
  });
}

function describeMissingFile(noun: string, file: string, guess?: Guess | null): string {
  return guess === "case"
    ? `${file} is in another letter case than its file, so a build on Linux will not find it.`
    : `There is no ${noun} ${file}.`;
}
