// Only what a build meets counts. In Antora, whose rules are known, every guess is a problem. Elsewhere the build may know
// more than the folder shows, and a false report costs more than a missed one.

import { isDocumentName } from "../asciidoc/files.ts";
import type { EventPlace } from "../asciidoc/outline.ts";
import { VALID_ID } from "../asciidoc/section-id.ts";
import { referencesIn } from "../asciidoc/substitute.ts";
import { RUNTIME_ATTRIBUTES } from "./attributes.ts";
import type { Builds } from "./builds/builds.ts";
import type { Include } from "./file-evaluation.ts";
import { isOptional } from "./file-evaluation.ts";
import { nearMiss } from "./near-miss.ts";
import type { Inclusion, Page } from "./page.ts";
import type { Pages } from "./pages.ts";
import { isRemote } from "./paths.ts";
import { Placeholders } from "./placeholders.ts";
import type { Problem } from "./problem.ts";
import type { Guess, TargetFinder } from "./target-finder.ts";

/** Looking for a misspelling is slow, and most problems are only ever counted. */
export interface FoundProblem extends Problem {
  readonly findNearMiss?: () => string | null;
}

const isInAntora = ({ page }: Inclusion) => page.resource !== null;
const counts = (guess: Guess | null, inclusion: Inclusion) =>
  guess !== null && (isInAntora(inclusion) || guess !== "place");
const placeOf = ({ line, column }: EventPlace, { evaluation }: Inclusion) => ({
  path: evaluation.file.path,
  line,
  column,
});

function originOf(inclusion: Inclusion, imagesdir = "") {
  return {
    file: inclusion.evaluation.file.path,
    page: inclusion.page.path,
    isAntora: isInAntora(inclusion),
    imagesdir,
  };
}

export class ProblemFinder {
  private readonly incomplete = new Map<Page, boolean>();
  private readonly placeholders: Placeholders;

  constructor(
    private readonly pages: Pages,
    private readonly targets: TargetFinder,
    private readonly builds: Builds,
  ) {
    this.placeholders = new Placeholders(pages);
  }

  in(inclusion: Inclusion): FoundProblem[] {
    if (!this.isMet(inclusion)) return [];
    return [...this.ofAttributes(inclusion), ...this.ofIncludes(inclusion), ...this.ofTargets(inclusion)];
  }

  /** The targets that lead to the web, or into a component that the library lacks. */
  uncheckedIn(inclusion: Inclusion): EventPlace[] {
    if (!this.isMet(inclusion)) return [];
    const { evaluation, page, resolutions } = inclusion;
    const isAway = (target: string, from: string) =>
      isRemote(target) || this.targets.isOutside(target.split("#")[0], from);
    return [
      ...evaluation.includes.flatMap(({ event, target, found, isSkipped }) =>
        !isSkipped && !found && isAway(target, evaluation.file.path) ? event : [],
      ),
      ...evaluation.targets.filter(
        ({ kind, target, isSkipped }, at) =>
          !isSkipped &&
          resolutions[at].missing === "unknown" &&
          (kind === "image" || (kind === "xref" && isAway(target, page.path))),
      ),
    ];
  }

  private isMet(inclusion: Inclusion): boolean {
    const { isShown, isGuessed, page, evaluation } = inclusion;
    // Antora would not have followed a guess. Nor would any other build find its partials.
    return (
      isShown &&
      page.isBuilt &&
      !this.isLooseFragment(page) &&
      !(isGuessed && (isInAntora(inclusion) || this.targets.isInComponent(evaluation.file.path)))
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
      if (!isStrict && (this.placeholders.has(use, evaluation) || this.builds.mayGive(name, page.path))) continue;
      const findNearMiss = () => nearMiss(name, page.walked.scope.names());
      yield {
        ...placeOf(use, inclusion),
        kind: "attribute",
        target: name,
        missing: "value",
        suggestion: null,
        findNearMiss,
      };
    }
  }

  private *ofIncludes(inclusion: Inclusion): Generator<FoundProblem> {
    const { targets } = this;
    for (const { event, target, options, found, selection, isSkipped } of inclusion.evaluation.includes) {
      if (isSkipped || isRemote(target)) continue;
      const place = { ...placeOf(event, inclusion), kind: "include" as const, target };
      if (found && !(counts(found.guess, inclusion) && event.setting !== "source-file")) {
        for (const tag of selection?.missingTags ?? [])
          yield {
            ...place,
            missing: "tag",
            tag,
            suggestion: null,
            findNearMiss: () => nearMiss(tag, targets.tagsOf(found.path)),
          };
        continue;
      }
      // An attribute that the target lacks is the problem, and the file may well be there.
      if (isOptional(options) || targets.isOutside(target, place.path) || referencesIn(target).length > 0) continue;
      const suggestion = found && targets.targetOf(found.path, place.path, isInAntora(inclusion), "");
      yield {
        ...place,
        missing: "file",
        missingFolder: found ? undefined : targets.missingFolder("include", target, originOf(inclusion)),
        suggestion,
        findNearMiss: () => targets.nearMiss("include", target, originOf(inclusion)),
      };
    }
  }

  private *ofTargets(inclusion: Inclusion): Generator<FoundProblem> {
    const { evaluation, page, resolutions } = inclusion;
    for (const [at, written] of evaluation.targets.entries()) {
      const { kind, target, isSkipped, imagesdir } = written;
      const { missing, guess, meant, destination, named } = resolutions[at];
      if (isSkipped || (kind !== "xref" && kind !== "image") || missing === "unknown") continue;
      if (!(guess ? counts(guess, inclusion) || missing === "id" : missing)) continue;
      const hash = target.indexOf("#");
      const holder = hash > 0 ? this.pages.first(named ?? destination?.path ?? "")?.page : page;
      const lacksValue = referencesIn(kind === "image" ? `${imagesdir}/${target}` : target).length > 0;
      if (!isInAntora(inclusion) && (lacksValue || (missing === "id" && holder && this.isIncomplete(holder)))) continue;
      // AsciiDoc.py takes ids that Asciidoctor does not, such as the numbers of a bibliography.
      if (missing === "id" && !VALID_ID.test(target.slice(hash + 1)) && this.builds.isForAsciidocPy(page.path))
        continue;

      const file =
        !meant?.path || (meant.id !== "" && meant.path === page.path)
          ? ""
          : this.targets.targetOf(meant.path, page.path, isInAntora(inclusion), kind === "xref" ? "page" : kind);
      const separator = meant?.id && (file !== "" || /[#.]/.test(target)) ? "#" : "";
      const findNearMiss = () => {
        if (missing !== "id") return this.targets.nearMiss(kind, target, originOf(inclusion, imagesdir));
        const id = nearMiss(target.slice(hash + 1), holder?.ids.keys() ?? []);
        return id && target.slice(0, hash + 1) + id;
      };
      const suggestion = meant ? file + separator + meant.id : null;
      const missingFolder =
        kind === "image" && !meant && !lacksValue
          ? this.targets.missingFolder(kind, target, originOf(inclusion, imagesdir))
          : undefined;
      yield {
        ...placeOf(written, inclusion),
        kind,
        target,
        missing: missing ?? "file",
        missingFolder,
        suggestion,
        findNearMiss,
      };
    }
  }

  /** Whether it includes a document that cannot be found for want of an attribute. That one may have any id. */
  private isIncomplete(page: Page): boolean {
    const isUnknown = ({ found, target, isSkipped }: Include) =>
      !found && !isSkipped && isDocumentName(target) && referencesIn(target).length > 0;
    if (!this.incomplete.has(page))
      this.incomplete.set(
        page,
        page.inclusions.some(({ isShown, evaluation }) => isShown && evaluation.includes.some(isUnknown)),
      );
    return this.incomplete.get(page) === true;
  }
}
