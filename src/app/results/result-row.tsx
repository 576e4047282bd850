import { Bookmark, Ellipsis } from "lucide-react";
import { type MouseEvent, memo, useState } from "react";
import { type Row, type ShortTrail, withEarlyMatch } from "../../protocol/types.ts";
import { plural, quotedList } from "../../util/format.ts";
import { RealPageLink } from "../published/real-page-link.tsx";
import { DocumentLink } from "../ui/document-link.tsx";
import { Marked, MarkedSnippet } from "../ui/marked.tsx";
import { MatchLines } from "./match-lines.tsx";
import { noteOpened, viewOfRow } from "./open-row.ts";
import { type OpenMenu, RowMenu } from "./row-menu.tsx";
import { RowTrail } from "./row-trail.tsx";

interface ResultRowProps {
  row: Row;
  trail: ShortTrail;
  index: number;
  isCurrent: boolean;
}

/**
 * Serialises what a row displays, so that an unchanged row is not rendered again. Scores change with every key but are
 * not shown, so they are left out.
 */
const displayKey = (props: ResultRowProps) =>
  JSON.stringify(props, (key, value) => (key === "score" ? 0 : value instanceof Map ? [...value] : value));

/** A click anywhere on a row opens it, unless it selects text or is on a control. */
function openOnClick({ target, currentTarget }: MouseEvent) {
  const isOnText = target instanceof Element && currentTarget.contains(target) && !target.closest("a, button");
  if (isOnText && getSelection()?.isCollapsed) currentTarget.querySelector<HTMLElement>(".row-link")?.click();
}

export const ResultRow = memo(
  function ResultRow({ row, trail, index, isCurrent }: ResultRowProps) {
    const { path, hit, title, snippet, missing, version, versions, otherPages } = row;
    const [menu, setMenu] = useState<OpenMenu | null>(null);
    const [showsLines, setShowsLines] = useState(false);
    // The menus open from plain buttons, because a React Aria menu trigger in every row would slow down typing.
    const opens = (kind: OpenMenu["kind"]) => ({
      "aria-haspopup": "menu" as const,
      "aria-expanded": menu?.kind === kind,
      onClick: ({ currentTarget }: MouseEvent) => setMenu({ kind, trigger: { current: currentTarget } }),
    });
    const isFoundByPath = row.markedPath.marks.length > 0 && title.marks.length + (snippet?.marks.length ?? 0) === 0;
    const view = viewOfRow(row);
    return (
      // biome-ignore lint/a11y: the keyboard has the row's link.
      <div className="row-body" onClick={openOnClick}>
        <div className="wrap row-head">
          <h2>
            <DocumentLink
              doc={path}
              view={view}
              className="row-link"
              aria-current={isCurrent || undefined}
              onOpen={() => noteOpened(index)}
            >
              <Marked {...title} />
            </DocumentLink>
          </h2>
          {missing.length > 0 && <span className="tag">without {quotedList(missing)}</span>}
          {version && <span className="tag">version {version}</span>}
          {versions.length > 0 && (
            <button type="button" className="tag" {...opens("versions")}>
              {plural(versions.length, "older version")}
            </button>
          )}
          {otherPages.length > 0 && (
            <button type="button" className="tag" {...opens("pages")}>
              also in {plural(otherPages.length, "other page")}
            </button>
          )}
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
        {row.lines || showsLines ? (
          <MatchLines path={path} given={row.lines} />
        ) : (
          snippet && (
            <p className="row-snippet" data-field={snippet.field}>
              <MarkedSnippet snippet={withEarlyMatch(snippet)} />
            </p>
          )
        )}
        <div className="line row-meta">
          <RowTrail row={row} trail={trail} />
          <span className="row-path truncate" title={path} data-shown={isFoundByPath || row.lines ? "" : undefined}>
            {isFoundByPath ? <Marked {...row.markedPath} /> : row.lines ? path : placeOf(row)}
          </span>
          <button type="button" className="row-more" aria-label={`Actions for ${title.text}`} {...opens("actions")}>
            <Ellipsis aria-hidden />
          </button>
          <RealPageLink address={row.address} />
          {!row.lines && row.fields.length > 0 && (
            <span className="row-fields">
              <span className="visually-hidden">Matched in </span>
              {row.fields.join(", ")}
            </span>
          )}
        </div>
        {menu && (
          <RowMenu
            {...menu}
            row={row}
            showsLines={showsLines}
            onShowLines={setShowsLines}
            onOpen={() => noteOpened(index)}
            onClose={() => setMenu(null)}
          />
        )}
      </div>
    );
  },
  (before, after) => displayKey(before) === displayKey(after),
);

const placeOf = ({ path, snippet, line }: Row) => `${path.slice(path.lastIndexOf("/") + 1)}:${snippet?.line ?? line}`;
