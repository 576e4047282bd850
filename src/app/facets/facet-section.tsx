import { ChevronRight, Search } from "lucide-react";
import { type ReactNode, useState } from "react";
import { IconButton } from "../ui/button.tsx";
import { isTreeFacet } from "../view/choices.ts";
import { FacetList } from "./facet-list.tsx";
import { FacetTree } from "./facet-tree.tsx";
import type { FacetProps } from "./facet-values.ts";
import { FACET_TITLES } from "./labels.ts";

/** A facet with more values than this gets a filter box. */
const LONG = 12;

export interface FacetSectionProps extends Omit<FacetProps, "filter"> {
  /** A main facet starts open. The others start folded, and open when one of their values is chosen. */
  isMain?: boolean;
  hasChoice: boolean;
  actions?: ReactNode;
  /** Notes to show below the values. */
  children?: ReactNode;
}

/** Shows a facet's values under a heading that folds them, and for a long facet a box that filters them. */
export function FacetSection({ isMain = false, hasChoice, actions, children, ...values }: FacetSectionProps) {
  const { facet, counts } = values;
  const [toggled, setOpen] = useState<boolean>();
  // A facet that opened because of a choice stays open when the choice is removed.
  if (hasChoice && toggled === undefined) setOpen(true);
  const open = toggled ?? isMain;
  const [filter, setFilter] = useState<string | null>(null);
  const title = FACET_TITLES[facet].many;
  const filterable = counts.size > LONG && facet !== "date" && facet !== "field";
  const Values = isTreeFacet(facet) ? FacetTree : FacetList;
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
      {open && <Values {...values} filter={filter ?? ""} />}
      {open && children}
    </div>
  );
}
