import type { SortOrder } from "../../protocol/types.ts";
import { useStartGuides } from "../contents/use-guides.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { hasNoRelevance } from "../explorer/use-search-request.ts";
import { ChoiceMenu } from "../ui/menu.tsx";
import { setView, useViewPart, useViewValue } from "../view/use-view.ts";

const ORDERS: Record<Exclude<SortOrder, "relevance">, string> = { newest: "Newest", oldest: "Oldest", title: "Title" };

export function SortMenu({ summary }: { summary: AnsweredSearch | undefined }) {
  const isUnranked = useViewValue(hasNoRelevance);
  const hasContents = Boolean(useStartGuides(summary));
  const isNewestFirst = isUnranked && !hasContents && Boolean(summary?.timeline.size);
  const unsorted = !isUnranked ? "Best first" : hasContents ? "Contents" : "Path";
  const options = isNewestFirst ? ORDERS : { relevance: unsorted, ...ORDERS };
  const chosen = useViewPart("sort");
  const sort = isNewestFirst && chosen === "relevance" ? "newest" : chosen;
  return <ChoiceMenu label="Sort" options={options} value={sort} onChange={(sort) => setView({ sort })} />;
}
