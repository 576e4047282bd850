import { useMemo } from "react";
import { formatNumber } from "../../util/format.ts";
import { Button } from "../ui/button.tsx";
import { toggleFilter } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";
import { allValues, type FacetProps, FIRST_SHOWN, filterValues, MORE_SHOWN, topValues } from "./facet-values.ts";
import { FACET_TITLES, fullLabel } from "./labels.ts";
import { LeaveOutButton } from "./leave-out-button.tsx";
import { useStatePerQuery } from "./use-state-per-query.ts";

/** Shows the values of a flat facet as checkboxes. */
export function FacetList({ facet, counts, chosen, excluded, filter, query }: FacetProps) {
  const first = facet === "field" ? counts.size : FIRST_SHOWN;
  const [more, setMore] = useStatePerQuery(query, 0);
  const { shown, hidden } = useMemo(() => {
    const pinned = [...chosen, ...excluded];
    return topValues(facet, filterValues(facet, allValues(counts, pinned), filter), first + more, new Set(pinned));
  }, [facet, counts, chosen, excluded, filter, first, more]);
  return (
    <fieldset className="facet-list" aria-label={FACET_TITLES[facet].many}>
      {shown.map(({ value, count }) => (
        <div key={value} className="facet-row" data-excluded={excluded.includes(value) || undefined}>
          <label title={value}>
            <input
              type="checkbox"
              checked={chosen.includes(value)}
              onChange={() => setView((view) => toggleFilter(view, "choices", facet, value))}
            />
            <span className="facet-label truncate">{fullLabel(facet, value)}</span>{" "}
            <span className="facet-count">{formatNumber(count)}</span>
          </label>
          <LeaveOutButton facet={facet} value={value} isExcluded={excluded.includes(value)} />
        </div>
      ))}
      {shown.length === 0 && filter && <p className="facet-note">Nothing matches the filter.</p>}
      {(hidden > 0 || (more > 0 && shown.length > first + 1)) && (
        <Button variant="link" className="facet-more" onPress={() => setMore(hidden > 0 ? more + MORE_SHOWN : 0)}>
          {hidden > 0 ? `Show more (${formatNumber(hidden)})` : "Show fewer"}
        </Button>
      )}
    </fieldset>
  );
}
