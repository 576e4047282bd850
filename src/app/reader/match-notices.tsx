import type { PageMatch } from "../../protocol/types.ts";
import { Notice } from "../ui/notice.tsx";

const HIDDEN_PLACES = new Map([
  ["link", "in the target of a link"],
  ["linksto", "in the target of a link"],
  ["includes", "in an include directive"],
  ["comment", "in a comment"],
  ["keywords", "in the keywords"],
  ["description", "in the description"],
]);

/** Says why the reader has switched to the source to show a match. */
export function SourceOnlyNotice({ match: { field, includedPath } }: { match: PageMatch }) {
  if (includedPath !== null) return <Notice>This match is in {includedPath}, which this line includes.</Notice>;
  const place = HIDDEN_PLACES.get(field) ?? "in markup or in text that is left out";
  return <Notice>This match is {place}, so only the source shows it.</Notice>;
}

/** Says that the current match stands in text which the build leaves out, and names the conditions. */
export function ConditionNotice({ conditions }: { conditions: readonly string[] }) {
  return (
    <Notice>
      This match is in conditional text, which the build leaves out. It depends on <code>{conditions.join(" ")}</code>.
    </Notice>
  );
}
