import { useLayoutEffect, useRef } from "react";
import { LINES_PER_PAGE, type LinePage, type MatchLine } from "../../protocol/types.ts";
import { LocationRow } from "../editor/location.tsx";
import { useSearchRequest } from "../explorer/use-search-request.ts";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { DocumentLink } from "../ui/document-link.tsx";
import { MarkedSnippet } from "../ui/marked.tsx";
import { useNearViewport } from "../ui/use-near-viewport.ts";

/**
 * Lists every matching line of a document. `given` is the first page of lines, if the caller has it. Other pages are
 * fetched and rendered only near the viewport.
 */
export function MatchLines({ path, given }: { path: string; given: LinePage | null }) {
  const { data } = useSearchCall("lines", [useSearchRequest(), path, 0], { enabled: !given });
  const first = given ?? data;
  return (
    <div className="match-lines">
      {first &&
        Array.from({ length: Math.ceil(first.lineCount / LINES_PER_PAGE) }, (_, page) => (
          <Lines key={page} path={path} first={first} page={page} />
        ))}
    </div>
  );
}

function Lines({ path, first, page }: { path: string; first: LinePage; page: number }) {
  const frame = useRef<HTMLDivElement>(null);
  const isNear = useNearViewport(frame) || page === 0;
  const { data, error } = useSearchCall("lines", [useSearchRequest(), path, page], { enabled: isNear && page > 0 });
  const count = Math.min(LINES_PER_PAGE, first.lineCount - page * LINES_PER_PAGE);
  const lines = isNear ? (page === 0 ? first : data)?.lines : undefined;
  // Lines may wrap, so a page that scrolls out of view keeps its measured height. Otherwise the list would jump.
  const drawnHeight = useRef<number>(undefined);
  useLayoutEffect(() => {
    if (lines && page > 0) drawnHeight.current = frame.current?.offsetHeight;
  }, [lines, page]);
  const height = lines ? undefined : (drawnHeight.current ?? `calc(${count} * var(--line-height))`);
  return (
    <div ref={frame} style={{ height }}>
      {error && <p className="muted">{error.message}</p>}
      {lines?.map((line) => (
        <Line key={line.line} doc={path} line={line} />
      ))}
    </div>
  );
}

function Line({ doc, line }: { doc: string; line: MatchLine }) {
  return (
    <LocationRow path={doc} line={line.line} column={line.column}>
      <DocumentLink doc={doc} view={{ at: line.offset, pane: "source" }} className="match-line">
        <span className="line-number">{line.line}</span>{" "}
        <span className="truncate">
          <MarkedSnippet snippet={line} />
        </span>
      </DocumentLink>
    </LocationRow>
  );
}
