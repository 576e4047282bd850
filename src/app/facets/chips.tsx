import { X } from "lucide-react";
import { useRef } from "react";
import { useSearchRequestPart } from "../explorer/use-search-request.ts";
import { focusFirstRow, focusSearch } from "../keys/focus.ts";
import { Button } from "../ui/button.tsx";
import { type Filters, listFilters, NO_FILTERS, withoutFilter } from "../view/choices.ts";
import { getView, setView } from "../view/use-view.ts";
import { describeFilter, filterTitle, fullLabel } from "./labels.ts";

/**
 * Shows each chosen or excluded facet value as a button that removes it. The component must not be memoized, because
 * the spellings of project names arrive only with the first search answer.
 */
export function Chips() {
  const [choices, excluded] = [useSearchRequestPart("choices"), useSearchRequestPart("excluded")];
  const list = useRef<HTMLUListElement>(null);
  const chips = listFilters({ choices, excluded });
  if (chips.length === 0) return null;

  // The pressed button is about to disappear, so the keyboard focus moves to a neighbour first.
  const change = (next: Filters, byKeyboard: boolean, neighbour?: number) => {
    const button = neighbour === undefined ? undefined : list.current?.querySelectorAll("button")[neighbour];
    if (byKeyboard && button) button.focus();
    else if (byKeyboard && !focusFirstRow()) focusSearch();
    setView(next);
  };

  return (
    <ul ref={list} className="wrap chips" aria-label="Chosen filters">
      {chips.map((chip, index) => (
        <li key={describeFilter(chip)}>
          <Button
            size="small"
            className="chip"
            aria-label={`Remove ${describeFilter(chip)}`}
            onPress={({ pointerType }) =>
              change(
                withoutFilter(getView(), chip.facet, chip.value),
                pointerType === "keyboard",
                index ? index - 1 : 1,
              )
            }
          >
            <span className="muted">{filterTitle(chip)}:</span>{" "}
            <span className="truncate">{fullLabel(chip.facet, chip.value)}</span>
            <X aria-hidden />
          </Button>
        </li>
      ))}
      {chips.length > 1 && (
        <li>
          <Button variant="link" size="small" onPress={(event) => change(NO_FILTERS, event.pointerType === "keyboard")}>
            Clear filters
          </Button>
        </li>
      )}
    </ul>
  );
}
