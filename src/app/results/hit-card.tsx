import { Bookmark } from "lucide-react";
import { Fragment, memo, useState } from "react";
import type { SearchRequest, ShownHit } from "../../protocol/types.ts";
import { formatNumber, plural, quotedList } from "../../util/format.ts";
import { RealPageLink } from "../published/real-page-link.tsx";
import { DocumentLink } from "../ui/document-link.tsx";
import { Marked } from "../ui/marked.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { useViewValue } from "../view/use-view.ts";
import { HitProjects } from "./hit-projects.tsx";
import { HitSnippet } from "./hit-snippet.tsx";
import { MatchLines } from "./match-lines.tsx";
import "./hit-card.css";

const WhyDialog = onDemand(() => import("../why/why-dialog.tsx").then((module) => module.WhyDialog));

const NAMED_INCLUDERS = 3;

function IncludedBy({ paths }: { paths: readonly string[] }) {
  return (
    <p className="hit-includers">
      Included by{" "}
      {paths.slice(0, NAMED_INCLUDERS).map((path, index) => (
        <Fragment key={path}>
          {index > 0 && ", "}
          <DocumentLink doc={path} className="hit-includer" title={path}>
            {path.slice(path.lastIndexOf("/") + 1)}
          </DocumentLink>
        </Fragment>
      ))}
      {paths.length > NAMED_INCLUDERS && ` and ${formatNumber(paths.length - NAMED_INCLUDERS)} more`}
    </p>
  );
}

interface HitCardProps {
  hit: ShownHit;
  request: SearchRequest;
  /** The words that a partial match lacks. */
  missing?: readonly string[];
}

export const HitCard = memo(function HitCard({ hit, request, missing }: HitCardProps) {
  const [explaining, setExplaining] = useState(false);
  const [showsLines, setShowsLines] = useState(false);
  const { path, snippets } = hit;
  const isOpen = useViewValue((view) => view.doc === path);
  const matches = plural(hit.matchCount, "match", "matches");
  return (
    <>
      <div className="hit-head" data-path={path}>
        <h2 className="hit-title">
          <DocumentLink doc={path} at={hit.opensAt} aria-current={isOpen || undefined} className="hit-link">
            <Marked {...hit.markedTitle} />
          </DocumentLink>
        </h2>
        <p className="hit-meta">
          <span className="hit-path">
            <Marked {...hit.markedPath} />
          </span>{" "}
          {hit.authors.length > 0 && <span className="truncate">{hit.authors.join(", ")}</span>}{" "}
          {hit.date && <time dateTime={hit.date}>{hit.date}</time>}{" "}
          <RealPageLink path={path} line={snippets[0]?.line ?? 1} />
        </p>
      </div>
      {missing && <p className="hit-includers">Lacks {quotedList(missing)}</p>}
      {hit.includedBy.length > 0 && !hit.lines && <IncludedBy paths={hit.includedBy} />}
      {snippets.map((snippet, index) => (
        <HitSnippet
          key={`${snippet.field} ${snippet.offset}`}
          doc={path}
          snippet={snippet}
          before={snippets[index - 1]}
        />
      ))}
      {hit.lines && <MatchLines hit={hit} request={request} />}
      <div className="hit-foot" hidden={hit.lines !== null}>
        {request.query.trim() && !hit.lines && (
          <p className="hit-reason">
            {hit.matchCount > 0 ? (
              <button type="button" aria-expanded={showsLines} onClick={() => setShowsLines(!showsLines)}>
                {matches} in {hit.fields.join(", ")}
              </button>
            ) : (
              hit.fields.length > 0 && <span>Matched in {hit.fields.join(", ")}</span>
            )}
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
      {showsLines && !hit.lines && <MatchLines hit={hit} request={request} />}
      {explaining && <WhyDialog hit={hit} request={request} onClose={() => setExplaining(false)} />}
    </>
  );
});
