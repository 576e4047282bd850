import { type RefObject, useEffect } from "react";
import { currentPlaces, placesReturnedTo } from "../../view/address.ts";
import { getView, usePlacesReturnedTo } from "../../view/use-view.ts";

const MOVES = ["wheel", "keydown", "pointerdown"];

function readerAddress(): string {
  const { doc, page, at, anchor } = getView();
  return JSON.stringify([doc, page, at, anchor]);
}

/** How far the text was scrolled, if Back or Forward has just returned to it. */
export function returnedTop(): number | undefined {
  const place = placesReturnedTo()?.reader;
  return place?.at === readerAddress() ? place.top : undefined;
}

/** Notes how far the text is scrolled in each entry of the history, and goes back there with Back and Forward. */
export function useKeptPlace(scroller: RefObject<HTMLElement | null>, path: string): void {
  const returnedTo = usePlacesReturnedTo();
  useEffect(() => {
    const pane = scroller.current;
    if (!pane?.firstElementChild) return;
    // The text grows as its pieces and images arrive, so the place is held until the user moves.
    let isHeld = returnedTo !== null;
    const growth = new ResizeObserver(() => {
      const top = isHeld ? returnedTop() : undefined;
      if (top !== undefined) pane.scrollTo({ top });
    });
    growth.observe(pane.firstElementChild);
    const end = new AbortController();
    const options = { signal: end.signal, passive: true, capture: true };
    const release = () => {
      isHeld = false;
    };
    const note = () => {
      if (getView().doc === path) currentPlaces().reader = { at: readerAddress(), top: pane.scrollTop };
    };
    for (const move of MOVES) addEventListener(move, release, options);
    pane.addEventListener("scroll", note, options);
    return () => {
      end.abort();
      growth.disconnect();
    };
  }, [scroller, path, returnedTo]);
}
