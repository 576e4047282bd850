import { formatNumber } from "../../util/format.ts";
import { Segmented } from "../ui/segmented.tsx";
import { useParam } from "../view/use-view.ts";
import { TOP, TOPS } from "./chart-params.ts";

const LABELS = Object.fromEntries(TOPS.map((top) => [top, top === "all" ? "All" : `Top ${top}`]));

export function TopPicker() {
  const [top, setTop] = useParam(TOP);
  return <Segmented label="Bars to show" options={LABELS} value={top} onChange={setTop} />;
}

/** Says how much of a list is shown, as in "10 of 27" or "all 27". */
export function shownOf(shown: number, all: number): string {
  return shown < all ? `${formatNumber(shown)} of ${formatNumber(all)}` : `all ${formatNumber(all)}`;
}
