import { type RefObject, useEffect, useState } from "react";

/** Tells whether an element is in the visible part of the result list, or within one screenful of it. */
export function useNearViewport(element: RefObject<Element | null>): boolean {
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    if (!element.current) return;
    const options = { root: element.current.closest(".row-scroller"), rootMargin: "100% 0px" };
    const follow = (entries: IntersectionObserverEntry[]) => setNear(entries[entries.length - 1].isIntersecting);
    const observer = new IntersectionObserver(follow, options);
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return isNear;
}
