import { ChevronDown, ListFilter } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Counts, FacetName } from "../../protocol/types.ts";
import { FACET_TITLES } from "./labels.ts";

export interface FacetProps {
  facet: FacetName;
  counts: Counts;
  chosen: readonly string[];
  excluded: readonly string[];
  filter: string;
  /** The query that was counted. */
  query: string;
}

interface FacetSectionProps {
  facet: FacetName;
  filterable: boolean;
  actions?: ReactNode;
  children: (filter: string) => ReactNode;
}

/** A facet's frame: a heading that folds it away, and a filter box for a long one. */
export function FacetSection({ facet, filterable, actions, children }: FacetSectionProps) {
  const [open, setOpen] = useState(true);
  const [filter, setFilter] = useState("");
  const title = FACET_TITLES[facet].many;
  return (
    <div className="facet">
      <div className="facet-head">
        <h2>
          <button type="button" className="facet-toggle" aria-expanded={open} onClick={() => setOpen(!open)}>
            {title}
            <ChevronDown aria-hidden />
          </button>
        </h2>
        {actions}
      </div>
      {open && (filterable || filter) && (
        <label className="facet-filter">
          <ListFilter aria-hidden />
          <input
            type="text"
            aria-label={`Filter ${title.toLowerCase()}`}
            placeholder="Filter"
            autoComplete="off"
            spellCheck={false}
            value={filter}
            onChange={(event) => setFilter(event.target.value)}
            onKeyDown={(event) => {
              if (event.key !== "Escape" || !filter) return;
              event.stopPropagation();
              setFilter("");
            }}
          />
        </label>
      )}
      {open && children(filter)}
    </div>
  );
}
