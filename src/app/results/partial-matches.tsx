import { type KeyboardEventHandler, useEffect, useId, useRef } from "react";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { useNearSight } from "../ui/use-near-sight.ts";
import { HitCard } from "./hit-card.tsx";

const PER_CALL = 4;

interface PartialProps {
  search: AnsweredSearch;
  /** Called with a match's place in the whole list, after each render that shows it. */
  onShown: (index: number) => void;
}

export function PartialMatches({
  onKeyDown,
  ...props
}: PartialProps & { onKeyDown: KeyboardEventHandler<HTMLElement> }) {
  const headingId = useId();
  return (
    <section className="partial-matches">
      <h2 id={headingId}>Partial matches</h2>
      <ul className="hit-list" aria-labelledby={headingId} tabIndex={-1} onKeyDown={onKeyDown}>
        {props.search.partial.map(({ path }, place) => (
          <PartialRow key={path} {...props} place={place} />
        ))}
      </ul>
    </section>
  );
}

function PartialRow({ search: { request, partial, total }, place, onShown }: PartialProps & { place: number }) {
  const row = useRef<HTMLLIElement>(null);
  const first = place - (place % PER_CALL);
  const { data } = useSearchCall("showPartial", [request, partial.slice(first, first + PER_CALL)], {
    enabled: useNearSight(row, "20%"),
  });
  const hit = data?.find(({ path }) => path === partial[place].path);
  useEffect(() => {
    if (hit) onShown(total + place);
  });
  return (
    <li ref={row} className="hit" data-index={total + place}>
      {hit ? <HitCard hit={hit} request={request} missing={hit.missing} /> : <div className="hit-placeholder" />}
    </li>
  );
}
