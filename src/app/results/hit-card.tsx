import { Bookmark } from "lucide-react";
import { memo, useState } from "react";
import type { Row, SearchRequest } from "../../protocol/types.ts";
import { quotedList } from "../../util/format.ts";
import { RealPageLink } from "../published/real-page-link.tsx";
import { DocumentLink } from "../ui/document-link.tsx";
import { Marked, MarkedSnippet } from "../ui/marked.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { useViewValue } from "../view/use-view.ts";
import { HitProjects } from "./hit-projects.tsx";
import { MatchLines } from "./match-lines.tsx";
import "./hit-card.css";

const WhyDialog = onDemand(() => import("../why/why-dialog.tsx").then((module) => module.WhyDialog));

interface HitCardProps {
  row: Row;
  request: SearchRequest;
}

export const HitCard = memo(function HitCard({ row, request }: HitCardProps) {
  const [explaining, setExplaining] = useState(false);
  const { path, hit, snippet, missing } = row;
  const isOpen = useViewValue((view) => view.doc === path);
  return (
    <>
      <div className="hit-head" data-path={path}>
        <h2 className="hit-title">
          <DocumentLink
            doc={path}
            at={row.opensAt}
            view={{ anchor: row.opensAt === null ? row.id : null, page: row.opensInPage ? row.page : null }}
            aria-current={isOpen || undefined}
            className="hit-link"
          >
            <Marked {...row.title} />
          </DocumentLink>
        </h2>
        <p className="hit-meta">
          <span className="hit-path">
            <Marked {...row.markedPath} />
          </span>{" "}
          {hit.authors.length > 0 && <span className="truncate">{hit.authors.join(", ")}</span>}{" "}
          {hit.date && <time dateTime={hit.date}>{hit.date}</time>}{" "}
          <RealPageLink path={path} line={snippet?.line ?? row.line} />
        </p>
      </div>
      {missing.length > 0 && <p className="hit-includers">Lacks {quotedList(missing)}</p>}
      {row.trail.length > 0 && <p className="hit-includers">{row.trail.join(" › ")}</p>}
      {snippet && (
        <p className={`snippet-text ${snippet.field === "code" ? "snippet-code" : ""}`}>
          <MarkedSnippet snippet={snippet} />
        </p>
      )}
      {row.lines && <MatchLines path={path} first={row.lines} request={request} />}
      <div className="hit-foot" hidden={row.lines !== null}>
        {request.query.trim() && !row.lines && (
          <p className="hit-reason">
            {row.fields.length > 0 && <span>Matched in {row.fields.join(", ")}</span>}
            <button type="button" className="hit-why" aria-haspopup="dialog" onClick={() => setExplaining(true)}>
              Why this result?
            </button>
          </p>
        )}
        <div className="hit-tags">
          <HitProjects projects={hit.projects} />
          {hit.labels.map((name) => (
            <span key={name} className="tag tag-label" title="A named clause that matched">
              <span className="truncate">{name}</span>
            </span>
          ))}
          {hit.savedSearches.map((name) => (
            <span key={name} className="tag" title="A saved search that holds this document">
              <Bookmark aria-hidden />
              <span className="truncate">{name}</span>
            </span>
          ))}
        </div>
      </div>
      {explaining && <WhyDialog hit={hit} request={request} onClose={() => setExplaining(false)} />}
    </>
  );
});
