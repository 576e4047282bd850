import { ChevronRight, Search } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Counts, FacetName } from "../../protocol/types.ts";
import { IconButton } from "../ui/button.tsx";
import { FACET_TITLES } from "./labels.ts";

export interface FacetProps {
  facet: FacetName;
  counts: Counts;
  chosen: readonly string[];
  excluded: readonly string[];
  /** The text that the user has typed to find a value. */
  filter: string;
  /** The query that `counts` belong to. */
  query: string;
  /** The position of each value, for a facet that has an order of its own. */
  order?: ReadonlyMap<string, number>;
}

interface FacetSectionProps {
  facet: FacetName;
  /** A main facet starts open. The others start folded, and open when one of their values is chosen. */
  isMain: boolean;
  hasChoice: boolean;
  filterable: boolean;
  actions?: ReactNode;
  children: (filter: string) => ReactNode;
}

/** Frames a facet with a heading that folds it, and for a long facet with a box that filters its values. */
export function FacetSection({ facet, isMain, hasChoice, filterable, actions, children }: FacetSectionProps) {
  const [toggled, setOpen] = useState<boolean>();
  // A facet that opened because of a choice stays open when the choice is removed.
  if (hasChoice && toggled === undefined) setOpen(true);
  const open = toggled ?? isMain;
  const [filter, setFilter] = useState<string | null>(null);
  const title = FACET_TITLES[facet].many;
  return (
    <div className="facet" data-open={open || undefined}>
      <div className="line facet-head">
        <h2>
          <button type="button" className="facet-toggle" aria-expanded={open} onClick={() => setOpen(!open)}>
            <ChevronRight aria-hidden />
            {title}
          </button>
        </h2>
        {open && (filterable || filter !== null) && (
          <IconButton
            icon={Search}
            size="small"
            label={`Find in ${title.toLowerCase()}`}
            aria-expanded={filter !== null}
            onPress={() => setFilter(filter === null ? "" : null)}
          />
        )}
        {actions}
      </div>
      {open && filter !== null && (
        <input
          type="text"
          className="input facet-filter"
          aria-label={`Filter ${title.toLowerCase()}`}
          // biome-ignore lint/a11y/noAutofocus: the user has just asked for it.
          autoFocus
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
      )}
      {open && children(filter ?? "")}
    </div>
  );
}
