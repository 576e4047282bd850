import { X } from "lucide-react";
import { useRef } from "react";
import type { Choices } from "../../protocol/types.ts";
import { useSearchRequest } from "../explorer/use-search-request.ts";
import { focusFirstHit, focusSearch } from "../keys/focus.ts";
import { Button } from "../ui/button.tsx";
import { dropChoice, listChoices } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";
import { FACET_TITLES, fullLabel } from "./labels.ts";
import "./chips.css";

/** The chosen facet values. A click takes one back. */
export function Chips() {
  const { choices } = useSearchRequest();
  const list = useRef<HTMLUListElement>(null);
  const chips = listChoices(choices);
  if (chips.length === 0) return null;

  // The pressed button is about to go, so a keyboard's focus needs somewhere else to be.
  const change = (next: Choices, byKeyboard: boolean, neighbour?: number) => {
    const button = neighbour === undefined ? undefined : list.current?.querySelectorAll("button")[neighbour];
    if (byKeyboard && button) button.focus();
    else if (byKeyboard && !focusFirstHit()) focusSearch();
    setView({ choices: next });
  };

  return (
    <ul ref={list} className="chips" aria-label="Chosen filters">
      {chips.map(({ facet, value }, index) => (
        <li key={`${facet} ${value}`}>
          <button
            type="button"
            className="chip"
            aria-label={`Remove ${FACET_TITLES[facet].one}: ${fullLabel(facet, value)}`}
            onClick={(event) => change(dropChoice(choices, facet, value), event.detail === 0, index ? index - 1 : 1)}
          >
            <span className="chip-facet">{FACET_TITLES[facet].one}:</span>{" "}
            <span className="truncate">{fullLabel(facet, value)}</span>
            <X aria-hidden />
          </button>
        </li>
      ))}
      {chips.length > 1 && (
        <li>
          <Button variant="link" size="small" onPress={(event) => change({}, event.pointerType === "keyboard")}>
            Clear filters
          </Button>
        </li>
      )}
    </ul>
  );
}
