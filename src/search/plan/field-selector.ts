import type { AnalyzerName, ProjectSettings } from "../../analysis/analyzer.ts";
import { type AnalyzerSpec, analyzerChain, analyzerFor } from "../../analysis/analyzers.ts";
import { cached } from "../../util/memoize.ts";
import { type FieldSelection, fieldBit } from "./plan.ts";

/** Decides which analyzer serves a field: the chosen one if it has that field, and otherwise the next in its chain. */
export class FieldSelector {
  private readonly chain: readonly AnalyzerSpec[];
  private readonly known = new Map<string | null, FieldSelection>();

  constructor(analyzer: AnalyzerName, projects: ProjectSettings) {
    this.chain = analyzerChain(analyzer, projects);
  }

  /**
   * Returns the selection for a field. Null, or a field that no analyzer has, selects the fields that a bare word
   * searches.
   */
  of(field: string | null): FieldSelection {
    return cached(this.known, field, () => {
      if (field === null) return createSelection(this.chain[0], null);
      const owner = this.chain.find((spec) => analyzerFor(spec).fields.some(({ name }) => name === field));
      return owner ? createSelection(owner, field) : this.of(null);
    });
  }
}

function createSelection(spec: AnalyzerSpec, field: string | null): FieldSelection {
  const analyzer = analyzerFor(spec);
  const bits = analyzer.fields.map(({ name }) => fieldBit(name));
  let mask = 0;
  let fields = 0;
  analyzer.fields.forEach(({ name, byDefault }, number) => {
    if (field === null ? !byDefault : name !== field) return;
    mask |= 1 << number;
    fields |= bits[number];
  });
  return { spec, key: analyzer.key, mask, bits, fields, definitions: analyzer.fields };
}
