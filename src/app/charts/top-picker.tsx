import { formatNumber } from "../../util/format.ts";
import { Segmented } from "../ui/segmented.tsx";
import { useParam } from "../view/use-view.ts";
import { TOP, TOPS } from "./chart-params.ts";

const OPTIONS = TOPS.map((value) => ({ value, label: value === "all" ? "All" : `Top ${value}` }));

export function TopPicker() {
  const [top, setTop] = useParam(TOP);
  return <Segmented label="Bars to show" options={OPTIONS} value={top} onChange={setTop} />;
}

/** Says how much of a list is shown, as in "10 of 27" or "all 27". */
export function shownOf(shown: number, all: number): string {
  return shown < all ? `${formatNumber(shown)} of ${formatNumber(all)}` : `all ${formatNumber(all)}`;
}
