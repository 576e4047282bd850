import { useState } from "react";
import type { ReportedProblem } from "../../protocol/types.ts";
import { plural } from "../../util/format.ts";
import { groupBy } from "../../util/lists.ts";
import { AttributesDialog } from "../attributes/attributes-button.tsx";
import { LocationRow } from "../editor/location.tsx";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { useStatePerQuery } from "../facets/use-state-per-query.ts";
import { Button } from "../ui/button.tsx";
import { DocumentLink } from "../ui/document-link.tsx";
import { MarkedSnippet } from "../ui/marked.tsx";
import { Notice } from "../ui/notice.tsx";
import { ShowMore } from "../ui/short-list.tsx";
import { useProblems } from "./use-problems.ts";
import "./problems.css";

const FIRST_SHOWN = 100;
const MORE_SHOWN = 500;

/** A folder is reported as missing only if this many of its files are. With fewer, its name may just be misspelled. */
const FEWEST_FILES_OF_A_FOLDER = 3;

export function ProblemsView({ search }: { search: AnsweredSearch }) {
  const { data, error } = useProblems(search);
  const [setsValues, setSetsValues] = useState(false);
  if (error) return <Notice tone="danger">{error.message}</Notice>;
  if (!data) return null;
  const { titles, unchecked } = data;
  const problems = data.problems.filter(({ level }) => level === "error");
  const warnings = data.problems.filter(({ level }) => level === "warning");
  const ofFolders = groupBy(
    problems.filter(({ missingFolder }) => missingFolder !== undefined),
    ({ missingFolder = "" }) => missingFolder,
  ).filter((group) => new Set(group.map(({ target }) => target)).size >= FEWEST_FILES_OF_A_FOLDER);
  const grouped = new Set(ofFolders.flat());
  const shared = { titles, query: search.request.query, onGiveValue: () => setSetsValues(true) };
  return (
    <div className="stack problems">
      {problems.length === 0 && <p>No xref, include, image or attribute in these documents would break the build.</p>}
      {ofFolders.map((group) => (
        <MissingFolder key={group[0].missingFolder} problems={group} {...shared} />
      ))}
      <ProblemsByFile problems={problems.filter((problem) => !grouped.has(problem))} {...shared} />
      {warnings.length > 0 && (
        <section className="stack warnings" aria-label="Warnings">
          <p>
            <b>{plural(warnings.length, "warning")}</b>, which would not fail a check
          </p>
          <ProblemsByFile problems={warnings} {...shared} />
        </section>
      )}
      {unchecked > 0 && (
        <p className="muted">
          Not checked: {plural(unchecked, "target")} on the web, or in files or components that are not in the library.
        </p>
      )}
      {setsValues && <AttributesDialog onClose={() => setSetsValues(false)} />}
    </div>
  );
}

interface ListProps {
  problems: readonly ReportedProblem[];
  titles: ReadonlyMap<string, string>;
  query: string;
  onGiveValue: () => void;
}

/** Says once that a whole folder is missing, and lists the problems that follow from it on request. */
function MissingFolder(props: ListProps) {
  const { problems } = props;
  const [isOpen, setOpen] = useState(false);
  const files = new Set(problems.map(({ path }) => path)).size;
  return (
    <>
      <p className="missing-folder">
        The library has nothing from the folder <b>{problems[0].missingFolder}</b>. That accounts for{" "}
        {plural(problems.length, "problem")} in {plural(files, "file")}.{" "}
        <Button variant="link" aria-expanded={isOpen} onPress={() => setOpen(!isOpen)}>
          {isOpen ? "Hide them" : "List them"}
        </Button>
      </p>
      {isOpen && <ProblemsByFile {...props} />}
    </>
  );
}

function ProblemsByFile({ problems, titles, query, onGiveValue }: ListProps) {
  const [shown, setShown] = useStatePerQuery(query, FIRST_SHOWN);
  return (
    <>
      {groupBy(problems.slice(0, shown), ({ path }) => path).map((inFile) => {
        const [{ path, document }] = inFile;
        return (
          <section key={path}>
            <h2>
              {titles.get(path) ?? (document ? `Included by ${titles.get(document)}` : path.split("/").at(-1))}{" "}
              <span className="muted">{path}</span>
            </h2>
            <ul>
              {inFile.map((problem, at) => (
                <Item key={at} problem={problem} onGiveValue={onGiveValue} />
              ))}
            </ul>
          </section>
        );
      })}
      <ShowMore variant="default" left={problems.length - shown} onPress={() => setShown(shown + MORE_SHOWN)} />
    </>
  );
}

function Item({ problem, onGiveValue }: { problem: ReportedProblem; onGiveValue: () => void }) {
  const { path, line, column, kind, message, suggestion, source, document } = problem;
  return (
    <li>
      <LocationRow path={path} line={line} column={column}>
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
        {document === null ? (
          source && (
            <span className="source-line">
              <MarkedSnippet snippet={source} />
            </span>
          )
        ) : source ? (
          <DocumentLink doc={path} view={{ pane: "source", line }} title="Show this line in the source">
            <MarkedSnippet snippet={source} />
          </DocumentLink>
        ) : (
          <DocumentLink doc={path}>
            <span className="open-document">Open it</span>
          </DocumentLink>
        )}
      </LocationRow>
    </li>
  );
}
