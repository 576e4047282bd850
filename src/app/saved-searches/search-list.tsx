import { Pencil, Trash2 } from "lucide-react";
import { useMemo, useState } from "react";
import type { SavedSearch } from "../../protocol/types.ts";
import { plural } from "../../util/format.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { describeFilter } from "../facets/labels.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { LongTable, type TableColumn } from "../ui/long-table.tsx";
import { listFilters } from "../view/choices.ts";
import { filterSearches } from "./saved-list.ts";

interface Props {
  readonly searches: readonly SavedSearch[];
  onRun(search: SavedSearch): void;
  onEdit(search: SavedSearch): void;
  onDelete(search: SavedSearch): void;
}

const FILTER_FROM = 8;

export function SearchList({ searches, onRun, onEdit, onDelete }: Props) {
  const [filter, setFilter] = useState("");
  const siteSearches = useLibraryPart((library) => library.siteSearches);
  const origin = useLibraryPart(({ projectFiles }) => (projectFiles.length > 0 ? "the project file" : "this site"));
  const shown = useMemo(() => filterSearches(searches, filter), [searches, filter]);
  const columns: TableColumn<SavedSearch>[] = [
    {
      title: "Name",
      cell: (search) => (
        <Button variant="link" title="Run this search" onPress={() => onRun(search)}>
          {search.name}
        </Button>
      ),
    },
    {
      title: "Query",
      cell: ({ name, query, analyzer, text, ...filters }) => (
        <div className="line">
          <code className="truncate" title={query}>
            {query}
          </code>
          {analyzer !== "asciidoc" && <span className="tag">{analyzer}</span>}
          {siteSearches.includes(name) && <span className="tag">from {origin}</span>}
          {text && <span className="tag">exact text</span>}
          {listFilters(filters).length > 0 && (
            <span className="tag" title={listFilters(filters).map(describeFilter).join(", ")}>
              {plural(listFilters(filters).length, "filter")}
            </span>
          )}
        </div>
      ),
    },
    {
      title: "Edit",
      kind: "action",
      cell: (search) => (
        <IconButton icon={Pencil} size="small" label={`Edit ${search.name}`} onPress={() => onEdit(search)} />
      ),
    },
    {
      title: "Delete",
      kind: "action",
      cell: (search) =>
        !siteSearches.includes(search.name) && (
          <IconButton icon={Trash2} size="small" label={`Delete ${search.name}`} onPress={() => onDelete(search)} />
        ),
    },
  ];
  return (
    <div className="stack saved-list">
      {(searches.length >= FILTER_FROM || filter !== "") && (
        <input
          className="input"
          aria-label="Filter saved searches"
          placeholder={`Filter ${plural(searches.length, "saved search", "saved searches")}`}
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
      )}
      {shown.length > 0 ? (
        <LongTable key={filter} name="Saved searches" rows={shown} columns={columns} rowKey={(search) => search.name} />
      ) : (
        <p className="muted">No name or query has “{filter}” in it.</p>
      )}
    </div>
  );
}
