import { memo } from "react";
import type { TermRow, TermsRequest } from "../../protocol/types.ts";
import { formatNumber } from "../../util/format.ts";
import { notAProjectColumn } from "../project-settings/not-a-project-button.tsx";
import { DocumentLink } from "../ui/document-link.tsx";
import { LongTable, type TableColumn } from "../ui/long-table.tsx";
import { ShortList } from "../ui/short-list.tsx";
import { ViewButton } from "../ui/view-button.tsx";
import { updateAddress } from "../view/address.ts";
import { asSyntax, termQuery } from "./term-query.ts";
import { ORDER } from "./terms-params.ts";

const USED_IN: TableColumn<TermRow> = {
  title: "Used in",
  kind: "list",
  cell: ({ paths = [] }) => (
    <ShortList items={paths}>
      {(path) => (
        <DocumentLink key={path} doc={path} className="document-link" title={path}>
          {path.slice(path.lastIndexOf("/") + 1)}
        </DocumentLink>
      )}
    </ShortList>
  ),
};

function shareColumn(rows: readonly TermRow[], figure: "total" | "documents"): TableColumn<TermRow> {
  const largest = rows.reduce((most, row) => Math.max(most, row[figure]), 1);
  const cell = (row: TermRow) => <div className="term-share" style={{ width: `${(100 * row[figure]) / largest}%` }} />;
  return { title: "Bar", kind: "bar", cell };
}

const NOT_A_PROJECT = notAProjectColumn((row: TermRow) => row.term);

interface Props extends Pick<TermsRequest, "field" | "order"> {
  readonly name: string;
  readonly rows: readonly TermRow[];
  readonly isEmoji: boolean;
}

export const TermRows = memo(function TermRows({ name, rows, field, order, isEmoji }: Props) {
  const sortBy = (wanted: TermsRequest["order"]): TableColumn<TermRow>["sort"] => ({
    direction: order !== wanted ? undefined : wanted === "term" ? "ascending" : "descending",
    request: () => updateAddress((params) => ORDER.write(params, wanted)),
  });
  const columns: TableColumn<TermRow>[] = [
    {
      title: isEmoji ? "Emoji" : "Term",
      kind: isEmoji ? "symbol" : undefined,
      sort: sortBy("term"),
      cell: ({ term }) => (
        <ViewButton to={(view) => ({ ...asSyntax(termQuery(term, field), view), tab: "results" })}>{term}</ViewButton>
      ),
    },
    isEmoji ? USED_IN : shareColumn(rows, order === "documents" ? "documents" : "total"),
    { title: "Total", kind: "figure", sort: sortBy("total"), cell: (row) => formatNumber(row.total) },
    { title: "Documents", kind: "figure", sort: sortBy("documents"), cell: (row) => formatNumber(row.documents) },
    ...(field === "project" ? [NOT_A_PROJECT] : []),
  ];
  return <LongTable key={order} name={name} rows={rows} columns={columns} rowKey={(row) => row.term} />;
});
