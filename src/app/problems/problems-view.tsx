import { useState } from "react";
import type { ReportedProblem } from "../../protocol/types.ts";
import { formatNumber, plural } from "../../util/format.ts";
import { groupBy } from "../../util/lists.ts";
import { AttributesDialog } from "../attributes/attributes-button.tsx";
import { Place } from "../editor/place.tsx";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { useQueryState } from "../facets/use-query-state.ts";
import { Button } from "../ui/button.tsx";
import { DocumentLink } from "../ui/document-link.tsx";
import { MarkedSnippet } from "../ui/marked.tsx";
import { Notice } from "../ui/notice.tsx";
import { useProblems } from "./use-problems.ts";
import "./problems.css";

const FIRST_SHOWN = 100;
const MORE_SHOWN = 500;

export function ProblemsView({ search }: { search: AnsweredSearch }) {
  const { data, error } = useProblems(search);
  const [shown, setShown] = useQueryState(search.request.query, FIRST_SHOWN);
  const [setsValues, setSetsValues] = useState(false);
  if (error) return <Notice tone="danger">{error.message}</Notice>;
  if (!data) return null;
  const { problems, titles, unchecked } = data;
  return (
    <div className="stack problems">
      {problems.length === 0 && <p>No link, include, image or attribute is broken in these documents.</p>}
      {groupBy(problems.slice(0, shown), ({ path }) => path).map((inFile) => {
        const [{ path, document }] = inFile;
        return (
          <section key={path}>
            <h2>
              {titles.get(path) ?? `Included by ${titles.get(document)}`} <span className="muted">{path}</span>
            </h2>
            <ul>
              {inFile.map((problem, at) => (
                <Item key={at} problem={problem} onGiveValue={() => setSetsValues(true)} />
              ))}
            </ul>
          </section>
        );
      })}
      {problems.length > shown && (
        <Button onPress={() => setShown(shown + MORE_SHOWN)}>
          Show more ({formatNumber(problems.length - shown)} left)
        </Button>
      )}
      {unchecked > 0 && (
        <p className="muted">
          Not checked: {plural(unchecked, "target")} on the web or in a component that is not here.
        </p>
      )}
      {setsValues && <AttributesDialog onClose={() => setSetsValues(false)} />}
    </div>
  );
}

function Item({ problem, onGiveValue }: { problem: ReportedProblem; onGiveValue: () => void }) {
  const { path, line, column, kind, message, suggestion, source } = problem;
  return (
    <li>
      <Place path={path} line={line} column={column}>
        <span className="line-number">{line}</span>{" "}
        <p>
          {message}{" "}
          {suggestion !== null && (
            <>
              Did you mean <b>{suggestion}</b>?{" "}
            </>
          )}
          {kind === "attribute" && (
            <Button variant="link" onPress={onGiveValue}>
              Give it one
            </Button>
          )}
        </p>
        <DocumentLink doc={path} view={{ pane: "source", line }} title="Show this line in the source">
          <MarkedSnippet snippet={source} />
        </DocumentLink>
      </Place>
    </li>
  );
}
