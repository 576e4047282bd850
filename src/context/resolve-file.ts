// Turns a file's inclusions into the plain data that the reader renders it from (see resolved-file.ts).

import { type Attribute, BUILT_IN } from "./attributes.ts";
import { type FileEvaluation, type Include, isOptional } from "./file-evaluation.ts";
import type { ContextFile } from "./files.ts";
import { MAX_INCLUDE_DEPTH } from "./limits.ts";
import type { Inclusion } from "./page.ts";
import type { RenderAttributes, ResolvedInclude, ResolvedInclusion } from "./resolved-file.ts";
import { destinationKey } from "./resolved-file.ts";
import type { Secrecy } from "./secrecy.ts";

/** Returns the attributes that Asciidoctor needs to render one inclusion by itself. Secret values are left out. */
export function renderAttributesOf(inclusion: Inclusion, secrecy: Secrecy | null): RenderAttributes {
  const { evaluation, page, parent } = inclusion;
  const { scope } = page.walked;
  const start = scope.atStart();
  const hard: Record<string, string | null> = {};
  const soft: Record<string, string> = {};
  const give = (name: string, attribute: Attribute | undefined, isSetting = false) => {
    // Asciidoctor knows the built-in values. `leveloffset` is dropped so that a chapter is shown at its own levels.
    if (!attribute || attribute === BUILT_IN.get(name) || name === "leveloffset" || name.startsWith("\n")) return;
    if (attribute.isSkipped || (!isSetting && secrecy?.isPublic(name, attribute) === false)) return;
    if (start.locked(name)) hard[name] = attribute.value;
    else if (attribute.value !== null) soft[name] = attribute.value;
  };
  const seen = new Set<FileEvaluation>();
  const guesses = new Map<string, Attribute | undefined>();
  const missing = new Set<string>();
  const noteUses = (each: FileEvaluation) => {
    if (seen.size === seen.add(each).size) return;
    for (const { name, attribute, isGuess, isSkipped } of each.uses) {
      if (isGuess) guesses.set(name, attribute);
      else if (!attribute && !isSkipped) missing.add(name);
    }
    for (const { evaluation: inner } of each.includes) if (inner && evaluation.hasGuesses) noteUses(inner);
  };
  noteUses(evaluation);
  // A value that was guessed for a skipped branch must not fill a gap in the text that is shown.
  for (const [name, attribute] of guesses) if (!missing.has(name)) give(name, attribute);
  for (const [name, attribute] of evaluation.dependencies) give(name, parent ? attribute : start.get(name));
  for (const [name, attribute] of evaluation.settings ?? []) give(name, attribute, true);
  give("docname", start.get("docname"));
  return { hard, soft, isBook: page.isBook };
}

export function resolveInclusion(inclusion: Inclusion, files: ReadonlyMap<string, ContextFile>): ResolvedInclusion {
  const { evaluation, children, resolutions, sections } = inclusion;
  const includes = evaluation.includes.map(
    (include) => [include.line, resolveInclude(include, children.get(include)?.number ?? 0)] as const,
  );
  const ids = sections.flatMap(({ id, heading }) =>
    id && heading?.generatedId && id !== heading.generatedId ? [[heading.line, id] as const] : [],
  );
  const destinations = evaluation.targets.flatMap(({ kind, target, imagesdir }, at) => {
    const { destination } = resolutions[at];
    if (!destination) return [];
    const hashed = kind === "image" ? { ...destination, hash: files.get(destination.path)?.hash } : destination;
    return [[destinationKey(kind, target, imagesdir), hashed] as const];
  });
  return {
    ...(evaluation.skipped.length > 0 && { skipped: evaluation.skippedLines }),
    ...(includes.length > 0 && { includes }),
    ...(ids.length > 0 && { ids }),
    ...(destinations.length > 0 && { destinations: Object.fromEntries(destinations.reverse()) }),
  };
}

function resolveInclude({ target, options, found, selection, stop }: Include, inclusion: number): ResolvedInclude {
  if (found === null) return { fault: isOptional(options) ? "" : `Include not in the library: ${target}` };
  if (stop === "cycle") return { fault: `Include cycle: ${target}` };
  if (stop === "depth") return { fault: `Includes go more than ${MAX_INCLUDE_DEPTH} deep: ${target}` };
  if (stop === "size") return { fault: `Too much to include: ${target}` };
  if (selection?.lines.length === 0 && selection.missingTags.length > 0)
    return { fault: `No tag ${selection.missingTags.join(", ")} in ${target}` };
  const shown = Array.from(
    options.matchAll(/\b(leveloffset|indent)\s*=\s*["']?([+-]?\d+)/g),
    ([, name, value]) => `${name}=${value}`,
  );
  return { path: found.path, inclusion, lines: selection?.lines ?? null, options: shown.join(",") };
}
