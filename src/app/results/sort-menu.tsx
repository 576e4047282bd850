import { ArrowDownWideNarrow } from "lucide-react";
import { SORT_ORDERS, type SortOrder } from "../../protocol/types.ts";
import { Button } from "../ui/button.tsx";
import { Menu, MenuItem } from "../ui/menu.tsx";
import { setView, useViewPart } from "../view/use-view.ts";

const LABELS: Record<SortOrder, string> = {
  relevance: "Relevance",
  newest: "Newest",
  oldest: "Oldest",
  title: "Title",
};

export function SortMenu() {
  const sort = useViewPart("sort");
  const trigger = (
    <Button size="small" icon={ArrowDownWideNarrow} aria-label={`Sort: ${LABELS[sort]}`}>
      {LABELS[sort]}
    </Button>
  );
  return (
    <Menu trigger={trigger} selectionMode="single" selectedKeys={[sort]}>
      {SORT_ORDERS.map((order) => (
        <MenuItem key={order} id={order} onAction={() => setView({ sort: order })}>
          {LABELS[order]}
        </MenuItem>
      ))}
    </Menu>
  );
}
