// Only what a build meets counts. In Antora, whose rules are known, every guess is a problem.

import type { EventPlace } from "../asciidoc/outline.ts";
import { referencesIn } from "../asciidoc/substitute.ts";
import { OF_THE_BUILD_RUN } from "./attributes.ts";
import { nearMiss } from "./near-miss.ts";
import type { Inclusion } from "./page.ts";
import type { Pages } from "./pages.ts";
import { isRemote } from "./paths.ts";
import type { Problem } from "./problem.ts";
import { isOptional } from "./reading.ts";
import type { Guess, Targets } from "./targets.ts";

/** Looking for a misspelling is slow, and most problems are only ever counted. */
export interface FoundProblem extends Problem {
  readonly findNearMiss?: () => string | null;
}

export function problemsIn(inclusion: Inclusion, targets: Targets, pages: Pages): FoundProblem[] {
  const { reading, page, isShown, outcomes } = inclusion;
  if (!isShown || !page.isBuilt) return [];
  const { path } = reading.file;
  const isAntora = page.resource !== null;
  // Antora would not have come here. Nor would any other build find its partials.
  if (inclusion.isGuessed && (isAntora || targets.isInComponent(path))) return [];
  const origin = { file: path, page: page.path, isAntora, imagesdir: "" };
  const counts = (guess: Guess | null) => guess !== null && (isAntora || guess !== "place");
  const problems: FoundProblem[] = [];
  const add = ({ line, column }: EventPlace, problem: Omit<FoundProblem, "path" | "line" | "column">) =>
    problems.push({ path, line, column, ...problem });

  for (const use of reading.uses) {
    const { name, attribute, isGuess, isSkipped, mayBeLiteral } = use;
    const isMissing = attribute === undefined || (isGuess && isAntora);
    if (isMissing && !isSkipped && (isAntora || !mayBeLiteral) && !OF_THE_BUILD_RUN.test(name))
      add(use, {
        kind: "attribute",
        target: name,
        missing: "value",
        suggestion: null,
        findNearMiss: () => nearMiss(name, page.walked.scope.names()),
      });
  }
  for (const { event, target, options, found, selection, isSkipped } of reading.includes) {
    if (isSkipped || isRemote(target)) continue;
    if (found === null || (counts(found.guess) && event.setting !== "source-file")) {
      // Antora drops an include whose target lacks an attribute, which is a problem of its own.
      const isExcused =
        isOptional(options) || targets.isOutside(target, path) || (isAntora && referencesIn(target).length > 0);
      const suggestion = found && targets.targetOf(found.path, path, isAntora, "");
      const findNearMiss = () => targets.nearMiss("include", target, origin);
      if (!isExcused) add(event, { kind: "include", target, missing: "file", suggestion, findNearMiss });
    } else
      for (const tag of selection?.missingTags ?? []) {
        const findNearMiss = () => nearMiss(tag, targets.tagsOf(found.path));
        add(event, { kind: "include", target, missing: "tag", tag, suggestion: null, findNearMiss });
      }
  }
  for (const [at, written] of reading.targets.entries()) {
    const { kind, target, isSkipped } = written;
    const { missing, guess, meant, destination } = outcomes[at];
    if (
      isSkipped ||
      (kind !== "xref" && kind !== "image") ||
      missing === "unknown" ||
      !(guess ? counts(guess) || missing === "id" : missing)
    )
      continue;
    const file =
      !meant?.path || (meant.id !== "" && meant.path === page.path)
        ? ""
        : targets.targetOf(meant.path, page.path, isAntora, kind === "xref" ? "page" : kind);
    const suggestion = meant ? [file, meant.id].filter(Boolean).join("#") : null;
    const findNearMiss = () => {
      if (missing !== "id") return targets.nearMiss(kind, target, { ...origin, imagesdir: written.imagesdir });
      const hash = target.indexOf("#");
      const named = hash > 0 && destination ? pages.first(destination.path)?.page : page;
      const id = nearMiss(target.slice(hash + 1), named?.ids.keys() ?? []);
      return id && target.slice(0, hash + 1) + id;
    };
    add(written, { kind, target, missing: missing ?? "file", suggestion, findNearMiss });
  }
  return problems;
}

/** The lines and columns of the targets that lead to the web, or into a component that the library lacks. */
export function uncheckedIn({ reading, page, isShown, outcomes }: Inclusion, targets: Targets): EventPlace[] {
  if (!isShown || !page.isBuilt) return [];
  const isAway = (target: string, from: string) => isRemote(target) || targets.isOutside(target.split("#")[0], from);
  return [
    ...reading.includes.flatMap(({ event, target, found, isSkipped }) =>
      !isSkipped && !found && isAway(target, reading.file.path) ? event : [],
    ),
    ...reading.targets.filter(
      ({ kind, target, isSkipped }, at) =>
        !isSkipped &&
        outcomes[at].missing === "unknown" &&
        (kind === "image" || (kind === "xref" && isAway(target, page.path))),
    ),
  ];
}
