import { useMemo } from "react";
import { groupBy } from "../../../util/lists.ts";
import { flattenContents, useGuides } from "../../contents/use-guides.ts";
import { DocumentLink } from "../../ui/document-link.tsx";
import { useViewPart } from "../../view/use-view.ts";

/** Links to the previous and next page in the table of contents. An included file takes the position of its page. */
export function Pager({ path }: { path: string }) {
  const guides = useGuides()?.entries;
  const around = useViewPart("page");
  const [previous, next] = useMemo(() => {
    // A page that the contents list several times counts only at its first entry.
    const books = (guides ?? []).map((guide) =>
      groupBy(
        flattenContents([guide]).filter((entry) => entry.path),
        (entry) => entry.path ?? "",
      ).map(([first]) => first),
    );
    for (const wanted of [path, around]) {
      const pages = books.find((entries) => entries.some((entry) => entry.path === wanted));
      const at = pages?.findIndex((entry) => entry.path === wanted) ?? -1;
      if (pages) return [pages[at - 1], pages[at + 1]];
    }
    return [];
  }, [guides, path, around]);
  if (!previous && !next) return null;
  return (
    <nav className="reader-pager" aria-label="Pages">
      {previous?.path && (
        <DocumentLink doc={previous.path}>
          <span className="muted">Previous</span> {previous.title}
        </DocumentLink>
      )}
      {next?.path && (
        <DocumentLink doc={next.path} className="reader-next">
          <span className="muted">Next</span> {next.title}
        </DocumentLink>
      )}
    </nav>
  );
}
