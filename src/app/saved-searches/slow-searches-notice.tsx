import { formatNumber } from "../../util/format.ts";
import { Notice } from "../ui/notice.tsx";

const NAMED = 3;

export function SlowSearchesNotice({ names }: { readonly names: readonly string[] }) {
  if (names.length === 0) return null;
  const named = names.slice(0, NAMED).map((name) => `“${name}”`);
  return (
    <Notice tone="warning">
      {named.join(", ")}
      {names.length > NAMED && ` and ${formatNumber(names.length - NAMED)} more`} passed the time limit of a search, so{" "}
      {names.length === 1 ? "its count is" : "their counts are"} incomplete. Narrow the query under Saved searches.
    </Notice>
  );
}
