import { SORT_ORDERS } from "../../protocol/types.ts";
import { useStartGuides } from "../contents/use-guides.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { hasNoRelevance } from "../explorer/use-search-request.ts";
import { Menu, MenuButton, MenuItem } from "../ui/menu.tsx";
import { setView, useViewPart, useViewValue } from "../view/use-view.ts";

export function SortMenu({ summary }: { summary: AnsweredSearch | undefined }) {
  const isUnranked = useViewValue(hasNoRelevance);
  const hasContents = Boolean(useStartGuides(summary));
  const isNewestFirst = isUnranked && !hasContents && Boolean(summary?.timeline.size);
  const unsorted = !isUnranked ? "Best first" : hasContents ? "Contents" : "Path";
  const labels = { relevance: unsorted, newest: "Newest", oldest: "Oldest", title: "Title" };
  const chosen = useViewPart("sort");
  const sort = isNewestFirst && chosen === "relevance" ? "newest" : chosen;
  return (
    <Menu
      trigger={<MenuButton aria-label={`Sort: ${labels[sort]}`}>{labels[sort]}</MenuButton>}
      selectionMode="single"
      selectedKeys={[sort]}
    >
      {SORT_ORDERS.filter((order) => order !== "relevance" || !isNewestFirst).map((order) => (
        <MenuItem key={order} id={order} onAction={() => setView({ sort: order })}>
          {labels[order]}
        </MenuItem>
      ))}
    </Menu>
  );
}
