// The library stores only the other files that its documents use. A new attribute value can lead an include to a file
// that is on disk but was never stored, and the include then looks broken until the folder is read again.

import type { Attributes } from "../asciidoc/document.ts";
import type { FoundProblem } from "../context/problem.ts";
import type { HostedCollection } from "../site/site-info.ts";
import type { Library } from "./library.ts";

/** Finds the includes without a file whose target contains the value of one of these attributes. */
export async function missingIncludes(library: Library, attributes: Attributes): Promise<FoundProblem[]> {
  const values = Object.values(attributes).flatMap((value) => value.replace(/@$/, "") || []);
  if (values.length === 0) return [];
  const context = await library.index.context.current();
  return context.documents
    .flatMap(({ path }) => context.problems(path))
    .filter(({ kind, missing }) => kind === "include" && missing === "file")
    .filter(({ target }) => values.some((value) => target.includes(value)));
}

/** Tells the user how to get the file, where its folder could not be read again. */
export function adviseOnMissingInclude({ path, target }: FoundProblem, hosted: HostedCollection | null): string {
  const remedy =
    hosted === null
      ? "refresh the folder or drop it again"
      : hosted.kind === "served"
        ? "set the attribute in adoc-explorer.json or with -a, so that the command serves it"
        : "reload the page";
  return `With these attributes, ${path} includes ${target}, which has not been loaded. If that file exists, ${remedy}.`;
}
