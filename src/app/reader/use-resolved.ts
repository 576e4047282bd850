import { type Appearance, appearanceShowing } from "../../protocol/types.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { useViewPart } from "../view/use-view.ts";

export function useResolved(path: string) {
  return useWorkerQuery(["resolved", path], (client) => client.read("resolved", [path]), { keepPrevious: false });
}

/** The other pages that show a document. Undefined while that is not known. */
export function usePagesShowing(path: string): string[] | undefined {
  const { data, error } = useResolved(path);
  const shown = data?.appearances.filter(({ page, lines }) => page !== path && lines?.length !== 0);
  return error ? [] : shown && [...new Set(shown.map(({ page }) => page))];
}

/** The page that the URL wants a document shown in, if that page does show it. Undefined while that is not known. */
export function usePageAround(path: string): string | null | undefined {
  const wanted = useViewPart("page");
  const pages = usePagesShowing(path);
  return wanted === null ? null : pages && (pages.includes(wanted) ? wanted : null);
}

/** Where a line of a document stands in the page that the URL wants, or else in the first that shows it. */
export function useAppearance(path: string, line: number): Appearance | undefined {
  const all = useResolved(path).data?.appearances ?? [];
  const wanted = useViewPart("page");
  const inPage = all.filter(({ page }) => page === wanted);
  return appearanceShowing(inPage.length > 0 ? inPage : all, line);
}
