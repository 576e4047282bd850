import { type Appearance, appearanceShowing } from "../../protocol/types.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { useViewPart } from "../view/use-view.ts";

/** Fetches what the rest of the library determines about a file: its attribute values, inclusions and references. */
export function useResolved(path: string) {
  return useWorkerQuery(["resolved", path], (client) => client.read("resolved", [path]), { keepPrevious: false });
}

/** Returns the other pages that include and show a document, or undefined until they are known. */
export function usePagesShowing(path: string): string[] | undefined {
  const { data, error } = useResolved(path);
  const shown = data?.appearances.filter(({ page, lines }) => page !== path && lines?.length !== 0);
  return error ? [] : shown && [...new Set(shown.map(({ page }) => page))];
}

/**
 * Returns the page within which the URL asks to show a document. It is null if the URL names none or that page does not
 * show the document, and undefined until that is known.
 */
export function usePageAround(path: string): string | null | undefined {
  const wanted = useViewPart("page");
  const pages = usePagesShowing(path);
  return wanted === null ? null : pages && (pages.includes(wanted) ? wanted : null);
}

/**
 * Returns the appearance (a file's sections at one place in one page) that shows a line. It prefers the page that the
 * URL names.
 */
export function useAppearance(path: string, line: number): Appearance | undefined {
  const all = useResolved(path).data?.appearances ?? [];
  const wanted = useViewPart("page");
  const inPage = all.filter(({ page }) => page === wanted);
  return appearanceShowing(inPage.length > 0 ? inPage : all, line);
}
