import { type RefObject, useEffect, useState } from "react";

/** Tells whether an element is in the visible part of the result list, or within `margin`, a CSS length, of it. */
export function useNearViewport(element: RefObject<Element | null>, margin: string): boolean {
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    if (!element.current) return;
    const options = { root: element.current.closest(".row-scroller"), rootMargin: `${margin} 0px` };
    const observer = new IntersectionObserver(
      (entries) => setNear(entries[entries.length - 1].isIntersecting),
      options,
    );
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [element, margin]);
  return isNear;
}
