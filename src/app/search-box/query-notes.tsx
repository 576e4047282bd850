import { TriangleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import { printQuery } from "../../query/print.ts";
import type { Query, QueryProblem } from "../../query/tree.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { type AnsweredSearch, useSearch } from "../explorer/use-search.ts";
import { Button } from "../ui/button.tsx";
import { ViewButton } from "../ui/view-button.tsx";
import { useViewPart } from "../view/use-view.ts";
import { describePlainQuery } from "./describe-plain-query.ts";
import { INPUT_ID, NOTES_ID } from "./ids.ts";
import { useParsedQuery } from "./use-parsed-query.ts";
import "./query-notes.css";

const LONGEST_EXCERPT = 16;

/**
 * Shows notes about the query: its problems, what the smart mode changed, or how it was parsed. `lead` always comes
 * first, and `children` show only when there is no note.
 */
export function QueryNotes({ lead, children }: { lead?: ReactNode; children?: ReactNode }) {
  const text = useViewPart("query");
  const hasDocuments = useLibraryPart((library) => library.documents > 0);
  const { query, problems } = useParsedQuery(text);
  // This is the previous answer while the next one loads, which is right, because its hits are still on the page.
  const search = useSearch().data;
  if (!hasDocuments && problems.length === 0) return null;

  const note = problems.length > 0 ? <Problems key={text} text={text} problems={problems} /> : searchNote(search);
  const showsReadAs = problems.length > 0 || (!note && query !== null && isCompound(query));
  return (
    <div className="query-notes">
      {lead}
      <div id={NOTES_ID} aria-live="polite">
        {note}
      </div>
      {showsReadAs && query && <ReadAs query={query} />}
      {!note && !showsReadAs && children}
      {search?.moreInSource && <MoreInSource text={search.moreInSource} />}
    </div>
  );
}

/** Tells whether a query has an OR or a NOT, whose precedence a user could misjudge. */
function isCompound(query: Query): boolean {
  if (query.kind === "and") return query.clauses.some(isCompound);
  return query.kind === "or" || query.kind === "not";
}

function select({ start, end }: QueryProblem): void {
  const input = document.getElementById(INPUT_ID);
  if (!(input instanceof HTMLInputElement)) return;
  input.focus();
  input.setSelectionRange(start, end);
}

function Problems({ text, problems }: { text: string; problems: readonly QueryProblem[] }) {
  const [showsAll, setShowsAll] = useState(false);
  return (showsAll ? problems : problems.slice(0, 1)).map((problem, index) => {
    const { start, end, message } = problem;
    const excerpt =
      end - start > LONGEST_EXCERPT ? `${text.slice(start, start + LONGEST_EXCERPT)}…` : text.slice(start, end);
    return (
      <p key={`${start} ${message}`} className="query-problem">
        <TriangleAlert aria-hidden />
        <span>
          <Button
            variant="link"
            aria-label={`Select ${excerpt} at character ${start + 1}`}
            onPress={() => select(problem)}
          >
            <code>{excerpt}</code>
          </Button>{" "}
          {message.startsWith(`${excerpt} `) ? message.slice(excerpt.length + 1) : message}{" "}
          {index === 0 && problems.length > 1 && (
            <Button variant="link" aria-expanded={showsAll} onPress={() => setShowsAll(!showsAll)}>
              {problems.length - 1} more
            </Button>
          )}
        </span>
      </p>
    );
  });
}

/**
 * Returns the note on an answer, or null. The first of these that applies is shown: a correction that the smart mode
 * offers, the changes that it made, the last word if it was searched as a prefix (`completed`), or a hint about "?".
 */
function searchNote(search: AnsweredSearch | undefined): ReactNode {
  if (!search) return null;
  const { smartParse, completed, request, total } = search;
  const changes = smartParse && describePlainQuery(smartParse);
  const offered = smartParse?.offered;
  if (offered) {
    return (
      <p>
        Did you mean <ViewButton to={{ query: offered }}>{offered}</ViewButton>? {changes}
      </p>
    );
  }
  if (changes) {
    return (
      <p>
        {changes} {completed && `Completed “${completed}”. `}
        <ViewButton to={{ mode: "query" }}>{smartParse?.isPasted ? "Read as syntax" : "Search as typed"}</ViewButton>
      </p>
    );
  }
  // `request.prefix` means that the user is still typing the word, so its completion needs no note.
  if (completed && !request.prefix) {
    return (
      <p>
        No document has “{completed}”, so it is completed as a prefix: <code>{completed}*</code>
      </p>
    );
  }
  // A final question mark was probably meant as punctuation, but the query syntax reads it as a wildcard.
  // That does not apply if the smart mode parsed the query, or to exact text, whose options are in `request.text`.
  const withoutMark = total === 0 && !smartParse && !request.text && /^(.*\p{L})\?("?)\s*$/u.exec(request.query);
  if (!withoutMark) return null;
  return (
    <p>
      <code>?</code> stands for one more character.{" "}
      <ViewButton to={{ query: withoutMark[1] + withoutMark[2] }}>Search without it</ViewButton>
    </p>
  );
}

function ReadAs({ query }: { query: Query }) {
  if (query.kind === "all") return <p className="truncate">Showing every document</p>;
  const printed = printQuery(query);
  return (
    <p className="truncate" title={printed}>
      Read as <code>{printed}</code>
    </p>
  );
}

/** Offers a search for exact text, when the files also contain `text` in places that the index does not reach. */
function MoreInSource({ text }: { text: string }) {
  return (
    <ViewButton title="The files also have it in markup, comments or longer words" to={{ query: text, mode: "text" }}>
      More as exact text
    </ViewButton>
  );
}
