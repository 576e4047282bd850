import { useRef } from "react";
import type { LinePage } from "../../protocol/types.ts";
import { LINES_PER_PAGE, type MatchLine, type SearchRequest } from "../../protocol/types.ts";
import { Place } from "../editor/place.tsx";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { DocumentLink } from "../ui/document-link.tsx";
import { MarkedSnippet } from "../ui/marked.tsx";
import { useNearSight } from "../ui/use-near-sight.ts";
import "./match-lines.css";

interface MatchLinesProps {
  path: string;
  first: LinePage;
  request: SearchRequest;
}

/** Every line of a hit that has a match. Only the pages of lines in or near sight are fetched and drawn. */
export function MatchLines(props: MatchLinesProps) {
  return (
    <div className="match-lines">
      {Array.from({ length: Math.ceil(props.first.lineCount / LINES_PER_PAGE) }, (_, page) => (
        <Lines key={page} {...props} page={page} />
      ))}
    </div>
  );
}

function Lines({ path, first, request, page }: MatchLinesProps & { page: number }) {
  const frame = useRef<HTMLDivElement>(null);
  const isNear = useNearSight(frame, "100%") || page === 0;
  const given = page === 0 ? first : null;
  const { data, error } = useSearchCall("lines", [request, path, page], { enabled: isNear && !given });
  const count = Math.min(LINES_PER_PAGE, first.lineCount - page * LINES_PER_PAGE);
  return (
    <div ref={frame} style={{ height: `calc(${count} * var(--line-height))` }}>
      {error && <p className="muted">{error.message}</p>}
      {isNear && (given ?? data)?.lines.map((line) => <Line key={line.line} doc={path} line={line} />)}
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
