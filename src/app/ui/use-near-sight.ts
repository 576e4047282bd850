import { type RefObject, useEffect, useState } from "react";

/** Whether an element is in sight of the list that scrolls it, or within `margin` of that. */
export function useNearSight(element: RefObject<Element | null>, margin: string): boolean {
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
