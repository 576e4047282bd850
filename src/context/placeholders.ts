// Tells placeholders, such as the `{id}` of a URL template, from references to attributes that lack a value.

import { addCount } from "../util/lists.ts";
import { lazy } from "../util/memoize.ts";
import type { AttributeReference, FileEvaluation } from "./file-evaluation.ts";
import type { Pages } from "./pages.ts";
import { topFolderOf } from "./paths.ts";

/** Returns a test of whether a use without a value looks literal, or most uses of its name in its dropped folder do. */
export function placeholderTest(pages: Pages): (use: AttributeReference, evaluation: FileEvaluation) => boolean {
  const balances = lazy(() => countUses(pages));
  return (use, evaluation) => use.mayBeLiteral || (balances().get(keyOf(use, evaluation)) ?? 0) > 0;
}

/** Counts, for each dropped folder and name, the uses that look literal minus those that do not. */
function countUses({ inclusions }: Pages): Map<string, number> {
  const balances = new Map<string, number>();
  for (const evaluation of new Set(inclusions.map((each) => each.evaluation))) {
    for (const use of evaluation.uses) {
      // Uses in the header's metadata are implied, and were not written by the author.
      if (use.setting === "header") continue;
      // A name that has a value anywhere is an attribute.
      const weight = use.attribute ? Number.NEGATIVE_INFINITY : use.mayBeLiteral ? 1 : -1;
      addCount(balances, keyOf(use, evaluation), weight);
    }
  }
  return balances;
}

function keyOf({ name }: AttributeReference, { file }: FileEvaluation): string {
  return `${topFolderOf(file.path)}/${name}`;
}
