import { useMemo } from "react";
import { formatNumber } from "../../util/format.ts";
import { Button } from "../ui/button.tsx";
import { toggleChoice } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";
import type { FacetProps } from "./facet-section.tsx";
import { allValues, FIRST_SHOWN, filterValues, MORE_SHOWN, topValues } from "./facet-values.ts";
import { FACET_TITLES, fullLabel } from "./labels.ts";
import { useQueryState } from "./use-query-state.ts";

export function FacetList({ facet, counts, chosen, filter, query }: FacetProps) {
  const first = facet === "field" ? counts.size : FIRST_SHOWN;
  const [more, setMore] = useQueryState(query, 0);
  const { shown, hidden } = useMemo(
    () => topValues(facet, filterValues(facet, allValues(counts, chosen), filter), first + more, new Set(chosen)),
    [facet, counts, chosen, filter, first, more],
  );
  return (
    <fieldset className="facet-list" aria-label={FACET_TITLES[facet].many}>
      {shown.map(({ value, count }) => (
        <label key={value} className="facet-row" title={value}>
          <input
            type="checkbox"
            checked={chosen.includes(value)}
            onChange={() => setView(({ choices }) => ({ choices: toggleChoice(choices, facet, value) }))}
          />
          <span className="facet-label truncate">{fullLabel(facet, value)}</span>{" "}
          <span className="facet-count">{formatNumber(count)}</span>
        </label>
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
