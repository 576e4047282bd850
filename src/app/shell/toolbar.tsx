import type { ReactNode } from "react";
import type { RatedProblem } from "../../protocol/types.ts";
import { formatNumber, plural } from "../../util/format.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { describeAmount, describeStep } from "../library/describe.ts";
import { useProblems } from "../problems/use-problems.ts";
import { describeRows } from "../results/describe-rows.ts";
import { FieldHint } from "../results/field-hint.tsx";
import { QueryNotes } from "../search-box/query-notes.tsx";
import { useTab } from "./view-tabs.tsx";

function describeCount({ total, occurrences }: AnsweredSearch): string {
  return occurrences === null
    ? plural(total, "result")
    : `${plural(occurrences, "occurrence")} in ${plural(total, "file")}`;
}

function describeProblems(problems: readonly RatedProblem[] | undefined): string {
  if (!problems) return "Checking…";
  const errors = problems.filter(({ level }) => level === "error");
  const files = plural(new Set(errors.map(({ path }) => path)).size, "file");
  const count = errors.length > 0 ? `${plural(errors.length, "problem")} in ${files}` : "No problems";
  return problems.length > errors.length ? `${count}, ${plural(problems.length - errors.length, "warning")}` : count;
}

interface ToolbarProps {
  search: AnsweredSearch | undefined;
  /** The search whose problems are counted in place of the results. It is set only in the Problems view. */
  checked: AnsweredSearch | undefined;
  failed: boolean;
  children: ReactNode;
}

export function Toolbar({ search, checked, failed, children }: ToolbarProps) {
  const progress = useLibraryPart(({ phase, fetching }) =>
    fetching ? `${describeStep(fetching)} ${describeAmount(fetching)}` : phase === "loading" ? "so far" : "",
  );
  const problems = useProblems(checked).data?.problems;
  const count = checked ? describeProblems(problems) : search ? describeCount(search) : "Searching…";
  const hasOnlyPartial = !checked && search?.total === 0 && search.rowCount > 0;
  const rows = useTab() === "results" && search && search.total > 0 && !failed && describeRows(search);
  return (
    <div className="line toolbar">
      <p className="toolbar-count" title={search && `Found in ${formatNumber(Math.ceil(search.milliseconds))} ms`}>
        <b role="status" aria-label="Results">
          {failed ? "Search stopped" : count}
        </b>{" "}
        <span className="muted">{progress || (hasOnlyPartial && "with every word")}</span>
      </p>
      <QueryNotes lead={rows && <p>{rows}</p>}>{search && <FieldHint search={search} />}</QueryNotes>
      <div className="line toolbar-tools">{children}</div>
    </div>
  );
}
