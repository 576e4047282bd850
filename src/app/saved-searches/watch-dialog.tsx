import { useMemo, useState } from "react";
import { PAGE_SIZE, type SavedSearch } from "../../protocol/types.ts";
import { formatNumber, plural } from "../../util/format.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { useRequestForAll } from "../explorer/use-search.ts";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Marked, MarkedSnippet } from "../ui/marked.tsx";
import { Notice } from "../ui/notice.tsx";
import { setView } from "../view/use-view.ts";
import type { Announcement } from "./announcement.ts";
import { viewOfSearch } from "./view-of-search.ts";
import "./watch-dialog.css";

const SEARCHES_AT_A_TIME = 50;
/** Only a few documents are shown at first, so that the next saved search is in view too. */
const FIRST_DOCUMENTS = 4;

/** Lists the new and changed documents that each saved search matched, with a snippet of each. */
export function WatchDialog({ announcement, onClose }: { announcement: Announcement; onClose: () => void }) {
  const searches = useLibraryPart((library) => library.savedSearches);
  const [shown, setShown] = useState(SEARCHES_AT_A_TIME);
  const added = useMemo(() => new Set(announcement.added), [announcement]);
  const byName = new Map(searches.map((search) => [search.name, search]));
  const watched = announcement.watched.flatMap(({ name, paths }) => {
    const search = byName.get(name);
    return search ? [{ search, paths }] : [];
  });
  return (
    <Dialog title="Matches in new and changed documents" size="large" onClose={onClose}>
      {watched.length === 0 && <p className="muted">These saved searches have since been renamed or deleted.</p>}
      {watched.slice(0, shown).map((matches, index) => (
        <Watched key={matches.search.name} {...matches} added={added} startsOpen={index === 0} onLeave={onClose} />
      ))}
      {watched.length > shown && (
        <Button className="watched-more" onPress={() => setShown(shown + SEARCHES_AT_A_TIME)}>
          Show more saved searches ({formatNumber(watched.length - shown)} left)
        </Button>
      )}
    </Dialog>
  );
}

interface MatchesProps {
  readonly search: SavedSearch;
  readonly paths: readonly string[];
  readonly added: ReadonlySet<string>;
  onLeave(): void;
}

function Watched({ startsOpen, ...matches }: MatchesProps & { readonly startsOpen: boolean }) {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details className="watched" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="truncate">
        <strong>{matches.search.name}</strong> <span className="muted">{plural(matches.paths.length, "document")}</span>{" "}
        <code className="muted">{matches.search.query}</code>
      </summary>
      {isOpen && <Matches {...matches} />}
    </details>
  );
}

function Matches({ search, paths, added, onLeave }: MatchesProps) {
  const projects = useLibraryPart((library) => library.projectSettings);
  const [shown, setShown] = useState(FIRST_DOCUMENTS);
  const { query, analyzer, text } = search;
  const request = { ...useRequestForAll(), query, analyzer, text, projects };
  const asked = paths.slice(0, shown);
  const { data: hits, error } = useSearchCall("show", [request, asked]);
  if (error) return <Notice tone="danger">{error.message}</Notice>;
  if (!hits) return <p className="muted">Loading…</p>;
  if (hits.length === 0) return <p className="muted">These documents no longer match.</p>;

  function open(doc: string) {
    onLeave();
    setView({ ...viewOfSearch(search), tab: "results", doc });
  }

  // The hits keep the announcement's order, so that showing more leaves the first ones where they are.
  const ordered = hits.toSorted((a, b) => asked.indexOf(a.path) - asked.indexOf(b.path));
  return (
    <ul className="stack watched-hits">
      {ordered.map((hit) => (
        <li key={hit.path}>
          <Button variant="link" onPress={() => open(hit.path)}>
            <span>
              <Marked {...hit.title} />
            </span>
          </Button>{" "}
          <span className="tag">{added.has(hit.path) ? "new" : "changed"}</span>
          <div className="watched-path muted">
            <Marked {...hit.markedPath} />
          </div>
          {(hit.lines?.lines.slice(0, 2) ?? (hit.snippet ? [hit.snippet] : [])).map((snippet, index) => (
            <p key={index}>
              <MarkedSnippet snippet={snippet} />
            </p>
          ))}
        </li>
      ))}
      {paths.length > shown && (
        <li>
          <Button size="small" onPress={() => setShown(shown + PAGE_SIZE)}>
            Show more documents ({formatNumber(paths.length - shown)} left)
          </Button>
        </li>
      )}
    </ul>
  );
}
