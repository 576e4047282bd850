import { append, unique } from "../util/lists.ts";
import type { ResolvedDocument } from "./resolved-document.ts";
import { MAX_INCLUDE_DEPTH } from "./walk.ts";

const NAMED_STEPS = 8;

/** Gives a notice to each document whose includes form a cycle or nest too deeply. */
export function noteIncludeCycles(documents: ReadonlyMap<string, ResolvedDocument>): void {
  const included = new Map<string, string[]>();
  const includers = new Map<string, string[]>();
  for (const { path, references } of documents.values()) {
    const paths = unique(
      references.flatMap((each) =>
        each.isWhole && each.isRequired && each.path && documents.has(each.path) ? each.path : [],
      ),
    );
    included.set(path, paths);
    for (const other of paths) append(includers, other, path);
  }
  // Documents get their height from the innermost outwards. Those that never get one reach a cycle.
  const waiting = new Map([...included].map(([path, paths]) => [path, paths.length]));
  const heights = new Map([...waiting].filter(([, count]) => count === 0));
  for (const [path, height] of heights) {
    if (height > MAX_INCLUDE_DEPTH)
      documents
        .get(path)
        ?.notices.add(`Its includes nest more than ${MAX_INCLUDE_DEPTH} deep, so the deepest were not followed.`);
    for (const includer of includers.get(path) ?? []) {
      waiting.set(includer, (waiting.get(includer) ?? 0) - 1);
      // Documents are taken in the order of their heights, so the last include of a document is its highest.
      if (waiting.get(includer) === 0) heights.set(includer, height + 1);
    }
  }
  const next = new Map([...included].map(([path, paths]) => [path, paths.find((other) => !heights.has(other))]));
  for (const [path, document] of documents) {
    if (heights.has(path)) continue;
    const steps = [path];
    while (steps.length < NAMED_STEPS && new Set(steps).size === steps.length)
      steps.push(next.get(steps[steps.length - 1]) ?? path);
    document.notices.add(
      `Its includes form a cycle: ${steps.join(" → ")}${new Set(steps).size === steps.length ? " → …" : "."}`,
    );
  }
}
