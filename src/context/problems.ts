// Only what a build meets counts. In Antora, whose rules are known, every guess is a problem.

import type { EventPlace } from "../asciidoc/outline.ts";
import { referencesIn } from "../asciidoc/substitute.ts";
import { OF_THE_BUILD_RUN } from "./attributes.ts";
import type { Inclusion } from "./page.ts";
import { isRemote } from "./paths.ts";
import type { Problem } from "./problem.ts";
import { isOptional } from "./reading.ts";
import type { Guess, Targets } from "./targets.ts";

export function problemsIn(inclusion: Inclusion, targets: Targets): Problem[] {
  const { reading, page, isShown, outcomes } = inclusion;
  if (!isShown || !page.isBuilt) return [];
  const { path } = reading.file;
  const isAntora = page.resource !== null;
  // Antora would not have come here. Nor would any other build find its partials.
  if (inclusion.isGuessed && (isAntora || targets.isInComponent(path))) return [];
  const counts = (guess: Guess | null) => guess !== null && (isAntora || guess !== "place");
  const problems: Problem[] = [];
  const add = ({ line, column }: EventPlace, problem: Omit<Problem, "path" | "line" | "column">) =>
    problems.push({ path, line, column, ...problem });

  for (const use of reading.uses) {
    const { name, attribute, isGuess, isSkipped, mayBeLiteral } = use;
    const isMissing = attribute === undefined || (isGuess && isAntora);
    if (isMissing && !isSkipped && (isAntora || !mayBeLiteral) && !OF_THE_BUILD_RUN.test(name))
      add(use, { kind: "attribute", target: name, missing: "value", suggestion: null });
  }
  for (const { event, target, options, found, selection, isSkipped } of reading.includes) {
    if (isSkipped || isRemote(target)) continue;
    if (found === null || (counts(found.guess) && event.setting !== "source-file")) {
      // Antora drops an include whose target lacks an attribute, which is a problem of its own.
      const isExcused =
        isOptional(options) || targets.isOutside(target, path) || (isAntora && referencesIn(target).length > 0);
      const suggestion = found && targets.targetOf(found.path, path, isAntora, "");
      if (!isExcused) add(event, { kind: "include", target, missing: "file", suggestion });
    } else
      for (const tag of selection?.missingTags ?? [])
        add(event, { kind: "include", target, missing: "tag", tag, suggestion: null });
  }
  for (const [at, written] of reading.targets.entries()) {
    const { kind, target, isSkipped } = written;
    const { missing, guess, meant } = outcomes[at];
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
    add(written, { kind, target, missing: missing ?? "file", suggestion });
  }
  return problems;
}
