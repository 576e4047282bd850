import { SAMPLE } from "../library/library-address.ts";
import { updateAddress } from "../view/address.ts";
import { NO_FILTERS } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";
import { writeView } from "../view/view.ts";

/** Opens the sample with a query. All other parameters are cleared, since they refer to other documents. */
export function openSample(query: string): void {
  updateAddress((params) => {
    for (const name of [...params.keys()]) params.delete(name);
    writeView(params, { query, mode: query ? "smart" : null, library: SAMPLE });
  });
}

/**
 * Runs an example on the sample, which must be open. Examples need the default analyzer, because only that has every
 * field.
 */
export function runExample(query: string): void {
  setView({ query, mode: "smart", analyzer: "asciidoc", ...NO_FILTERS, doc: null });
}
