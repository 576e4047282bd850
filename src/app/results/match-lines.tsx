import { useRef } from "react";
import { LINES_PER_PAGE, type MatchLine, type SearchRequest, type ShownHit } from "../../protocol/types.ts";
import { Place } from "../editor/place.tsx";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { DocumentLink } from "../ui/document-link.tsx";
import { MarkedSnippet } from "../ui/marked.tsx";
import { useNearSight } from "../ui/use-near-sight.ts";
import "./match-lines.css";

/** Every line of a hit that has a match. Only the pages of lines in or near sight are fetched and drawn. */
export function MatchLines({ hit, request }: { hit: ShownHit; request: SearchRequest }) {
  return (
    <div className="match-lines">
      {Array.from({ length: Math.ceil(hit.lineCount / LINES_PER_PAGE) }, (_, page) => (
        <LinePage key={page} hit={hit} request={request} page={page} />
      ))}
    </div>
  );
}

function LinePage({ hit, request, page }: { hit: ShownHit; request: SearchRequest; page: number }) {
  const frame = useRef<HTMLDivElement>(null);
  const isNear = useNearSight(frame, "100%") || page === 0;
  const given = page === 0 ? hit.lines : null;
  const { data, error } = useSearchCall("lines", [request, hit.path, page], { enabled: isNear && !given });
  const count = Math.min(LINES_PER_PAGE, hit.lineCount - page * LINES_PER_PAGE);
  return (
    <div ref={frame} style={{ height: `calc(${count} * var(--line-height))` }}>
      {error && <p className="muted">{error.message}</p>}
      {isNear && (given ?? data)?.map((line) => <Line key={line.line} doc={hit.path} line={line} />)}
    </div>
  );
}

function Line({ doc, line }: { doc: string; line: MatchLine }) {
  return (
    <Place path={doc} line={line.line} column={line.column}>
      <DocumentLink doc={doc} at={line.offset} view={{ pane: "source" }} className="match-line">
        <span className="line-number">{line.line}</span>{" "}
        <span className="truncate">
          <MarkedSnippet snippet={line} />
        </span>
      </DocumentLink>
    </Place>
  );
}
