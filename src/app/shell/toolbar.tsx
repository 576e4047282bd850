import { memo } from "react";
import { formatNumber, plural } from "../../util/format.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { ExportMenu } from "../export/export-menu.tsx";
import { Chips } from "../facets/chips.tsx";
import { describeAmount, describeStep } from "../library/describe.ts";
import { SortMenu } from "../results/sort-menu.tsx";
import { useViewPart } from "../view/use-view.ts";

const Tools = memo(function Tools() {
  const tab = useViewPart("tab");
  return (
    <div className="toolbar-tools">
      {tab === "results" && <SortMenu />}
      <ExportMenu />
    </div>
  );
});

function describeCount({ total, occurrences }: AnsweredSearch): string {
  return occurrences === null
    ? plural(total, "result")
    : `${plural(occurrences, "occurrence")} in ${plural(total, "file")}`;
}

export function Toolbar({ search, failed }: { search: AnsweredSearch | undefined; failed: boolean }) {
  const loading = useLibraryPart((library) => library.phase === "loading");
  const fetching = useLibraryPart((library) => library.fetching);
  const count = search ? describeCount(search) : "Searching…";
  return (
    <div className="toolbar">
      <p className="toolbar-count">
        <b role="status" aria-label="Results">
          {failed ? "Search stopped" : count}
        </b>{" "}
        {fetching && (
          <span className="muted">
            {describeStep(fetching)} {describeAmount(fetching)}
          </span>
        )}
        {search && !failed && !fetching && (
          <span className={loading ? "muted" : "muted toolbar-time"}>
            {loading ? "so far" : `${formatNumber(Math.ceil(search.milliseconds))} ms`}
          </span>
        )}
      </p>
      <Chips />
      <Tools />
    </div>
  );
}
