import { type SavedSearch, TEXT_DEFAULTS } from "../../protocol/types.ts";
import type { View } from "../view/view.ts";

/** Returns the change of view that runs a saved search. */
export function viewOfSearch({ query, analyzer, text, choices = {}, excluded = {} }: SavedSearch): Partial<View> {
  return { query, analyzer, mode: text ? "text" : null, textOptions: text ?? TEXT_DEFAULTS, choices, excluded };
}
