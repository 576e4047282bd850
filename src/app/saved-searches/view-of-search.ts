import { PLAIN_TEXT, type SavedSearch } from "../../protocol/types.ts";
import type { View } from "../view/view.ts";

/** Returns the change of view that runs a saved search. */
export function viewOfSearch({ query, analyzer, text, choices = {}, excluded = {} }: SavedSearch): Partial<View> {
  return { query, analyzer, mode: text ? "text" : null, textOptions: text ?? PLAIN_TEXT, choices, excluded };
}
