import { ArrowDownWideNarrow } from "lucide-react";
import { SORT_ORDERS, type SortOrder } from "../../protocol/types.ts";
import { getLibrary } from "../explorer/use-library.ts";
import { listsNewestFirst } from "../explorer/use-search-request.ts";
import { Button } from "../ui/button.tsx";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { setView, useViewPart, useViewValue } from "../view/use-view.ts";

const LABELS: Record<SortOrder, string> = {
  relevance: "Relevance",
  newest: "Newest",
  oldest: "Oldest",
  title: "Title",
};

export function SortMenu() {
  const hasNoRelevance = useViewValue((view) => listsNewestFirst(view, getLibrary()));
  const chosen = useViewPart("sort");
  const sort = hasNoRelevance && chosen === "relevance" ? "newest" : chosen;
  const trigger = (
    <Button size="small" icon={ArrowDownWideNarrow} aria-label={`Sort: ${LABELS[sort]}`}>
      {LABELS[sort]}
    </Button>
  );
  return (
    <Menu trigger={trigger} selectionMode="single" selectedKeys={[sort]}>
      {SORT_ORDERS.filter((order) => order !== "relevance" || !hasNoRelevance).map((order) => (
        <MenuItem key={order} id={order} onAction={() => setView({ sort: order })}>
          {LABELS[order]}
        </MenuItem>
      ))}
    </Menu>
  );
}
