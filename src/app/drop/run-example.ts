import { SAMPLE } from "../library/library-address.ts";
import { updateAddress } from "../view/address.ts";
import { NO_FILTERS } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";
import { writeView } from "../view/view.ts";

/** Starts afresh, since the rest of the address is about other documents. */
export function openSample(query: string): void {
  updateAddress((params) => {
    for (const name of [...params.keys()]) params.delete(name);
    writeView(params, { query, mode: query ? "smart" : null, library: SAMPLE });
  });
}

/** On the open sample. Examples are written for the default analyzer, which alone has every field. */
export function runExample(query: string): void {
  setView({ query, mode: "smart", analyzer: "asciidoc", ...NO_FILTERS, doc: null });
}
