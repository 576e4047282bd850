import type { RowPage } from "../../protocol/types.ts";
import { plural } from "../../util/format.ts";

/**
 * Says what the list holds besides one row for each result, or returns null if that is all. It gives figures only when
 * the first page is the whole list, since the later rows have not been ranked yet.
 */
export function describeRows({ rows, rowCount }: RowPage): string | null {
  const ofResults = rows.filter(({ missing }) => missing.length === 0);
  const hasSections = new Set(ofResults.map(({ path }) => path)).size < ofResults.length;
  const partial = rows.length - ofResults.length;
  const isWholeList = rowCount <= rows.length;
  const parts = [
    hasSections && (isWholeList ? `as ${plural(ofResults.length, "section")}` : "by section"),
    partial > 0 && `with ${isWholeList ? plural(partial, "partial match", "partial matches") : "partial matches"}`,
  ].filter(Boolean);
  return parts.length > 0 ? `Listed ${parts.join(", ")}.` : null;
}
