import { quotedList } from "../../util/format.ts";
import { Notice } from "../ui/notice.tsx";

const NAMED = 3;

export function SlowSearchesNotice({ names }: { readonly names: readonly string[] }) {
  if (names.length === 0) return null;
  return (
    <Notice tone="warning">
      {quotedList(names, NAMED)} passed the time limit of a search, so{" "}
      {names.length === 1 ? "its count is" : "their counts are"} incomplete. Narrow the query under Saved searches.
    </Notice>
  );
}
