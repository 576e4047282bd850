import { type ComponentProps, type ReactNode, useState } from "react";
import { formatNumber } from "../../util/format.ts";
import { Button } from "./button.tsx";

const FIRST = 6;
const STEP = 100;

/** Shows the first few items of a list in a table cell, and more on a click. */
export function ShortList<Item>({ items, children }: { items: readonly Item[]; children: (item: Item) => ReactNode }) {
  const [shown, setShown] = useState(FIRST);
  return (
    <div className="short-list">
      {items.slice(0, shown).map(children)}
      {items.length > shown && (
        <Button variant="link" onPress={() => setShown(shown + STEP)}>
          {formatNumber(items.length - shown)} more
        </Button>
      )}
    </div>
  );
}

/** Offers the rows of a list that are not shown yet. It renders nothing once `left` is zero or less. */
export function ShowMore({ left, ...button }: { left: number } & ComponentProps<typeof Button>) {
  if (left <= 0) return null;
  return (
    <Button variant="link" {...button}>
      Show more ({formatNumber(left)} left)
    </Button>
  );
}
