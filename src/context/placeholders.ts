// Tells placeholders, such as the `{id}` of a URL template, from references to attributes that lack a value.

import type { AttributeReference, FileEvaluation } from "./file-evaluation.ts";
import type { Pages } from "./pages.ts";
import { topFolderOf } from "./paths.ts";

export class Placeholders {
  /** For each dropped folder and name: the uses that look literal minus those that do not. Counted on first use. */
  private balances: Map<string, number> | undefined;

  constructor(private readonly pages: Pages) {}

  /** Whether a use without a value looks literal, or most uses of its name in its dropped folder do. */
  has(use: AttributeReference, evaluation: FileEvaluation): boolean {
    this.balances ??= this.count();
    return use.mayBeLiteral || (this.balances.get(keyOf(use, evaluation)) ?? 0) > 0;
  }

  private count(): Map<string, number> {
    const balances = new Map<string, number>();
    for (const evaluation of new Set(
      this.pages.all.flatMap(({ inclusions }) => inclusions.map((each) => each.evaluation)),
    )) {
      for (const use of evaluation.uses) {
        // Uses in the header's metadata are implied, and were not written by the author.
        if (use.setting === "header") continue;
        const key = keyOf(use, evaluation);
        // A name that has a value anywhere is an attribute.
        const weight = use.attribute ? Number.NEGATIVE_INFINITY : use.mayBeLiteral ? 1 : -1;
        balances.set(key, (balances.get(key) ?? 0) + weight);
      }
    }
    return balances;
  }
}

function keyOf({ name }: AttributeReference, { file }: FileEvaluation): string {
  return `${topFolderOf(file.path)}/${name}`;
}
