import { updateAddress } from "../view/address.ts";
import { numberParam, optionalTextParam, optionParam, switchParam, textParam } from "../view/param.ts";
import { writeView } from "../view/view.ts";

export const LIST = optionParam("list", ["terms", "emoji", "matches"]);
/** The field whose terms are listed. The parameter is named `in`, because `field` belongs to the facet. */
export const FIELD = optionalTextParam("in");
export const FILTER = textParam("filter");
export const FILTER_KIND = optionParam("match", ["prefix", "regex"]);
/** The path of the document whose own terms are shown. */
export const DOCUMENT = optionalTextParam("of");
export const ORDER = optionParam("order", ["total", "documents", "term"]);
export const STOP_WORDS = switchParam("stopwords");
export const LIMIT = numberParam("limit", 1000);

export function showTermsOf(path: string): void {
  updateAddress((params) => {
    writeView(params, { tab: "terms", doc: null });
    LIST.write(params, "terms");
    FILTER.write(params, "");
    DOCUMENT.write(params, path);
  });
}
