import { ArrowRight, FolderDown } from "lucide-react";
import { useLibraryPart } from "../explorer/use-library.ts";
import { describeAmount, describeStep } from "../library/describe.ts";
import { HAS_SAMPLE } from "../library/library-address.ts";
import { ProgressBar } from "../library/progress-bar.tsx";
import { SiteButton } from "../library/site-button.tsx";
import { FROM, FROM_FILES, listSources, neededSources } from "../share/needed-sources.ts";
import { Button } from "../ui/button.tsx";
import { listFilters } from "../view/choices.ts";
import { useParam, useView } from "../view/use-view.ts";
import { ChooseButtons } from "./choose-buttons.tsx";
import { EXAMPLES } from "./examples.ts";
import { openSample } from "./run-example.ts";
import "./welcome.css";

/** Fills the page for as long as there is no document to search. */
export function Welcome() {
  const loading = useLibraryPart((library) => library.phase === "loading");
  const showsSite = useLibraryPart((library) => !HAS_SAMPLE && !library.can.changeFolders);
  if (loading) return <Loading />;
  // A built site without documents failed to open, and the library's notice already says why.
  if (showsSite) return null;
  return (
    <div className="stack welcome">
      <div className="welcome-intro">
        <h2>
          Find <mark>anything</mark> in your AsciiDoc
        </h2>
        <p>
          Ask a folder of documents a question, search it by phrase or pattern, and see which projects they talk about.
        </p>
      </div>
      <DropTarget />
      {HAS_SAMPLE ? (
        <Sample />
      ) : (
        <p>
          <SiteButton />
        </p>
      )}
    </div>
  );
}

function Sample() {
  return (
    <section className="welcome-sample" aria-label="Sample">
      <div className="wrap welcome-sample-head">
        <p>
          <strong>No folder at hand?</strong>{" "}
          <span className="muted">Try a query on our notes about Apache and Eclipse projects.</span>
        </p>
        <SiteButton />
        <Button onPress={() => openSample("")}>
          Open the sample
          <ArrowRight aria-hidden />
        </Button>
      </div>
      <ul aria-label="Example queries">
        {EXAMPLES.map(({ query, shows }) => (
          <li key={query}>
            <button type="button" onClick={() => openSample(query)}>
              <span className="muted">{shows}</span> <code>{query}</code>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

function DropTarget() {
  const view = useView();
  const [[folders], [files]] = [useParam(FROM), useParam(FROM_FILES)];
  const needed = neededSources(view, { folders, files });
  const neededCount = needed.folders.length + needed.files.length;
  const filtered = listFilters(view).length > 0;
  return (
    <section className="welcome-target" aria-label="Add documents">
      <FolderDown aria-hidden />
      <h3>{neededCount > 0 ? `This link needs ${listSources(needed)}` : "Drop a folder anywhere on this page"}</h3>
      {(view.query || filtered || neededCount > 0) && (
        <p>
          {neededCount > 0 && `Drop ${neededCount > 1 ? "them" : "it"} anywhere on this page. `}
          {view.query ? (
            <>
              The search for <code>{view.query}</code> runs
            </>
          ) : (
            "The link’s view opens"
          )}{" "}
          as soon as the documents are here.
        </p>
      )}
      <ChooseButtons verb="Choose" primary />
      <p className="muted">Your files are read in this browser and sent nowhere.</p>
    </section>
  );
}

function Loading() {
  const progress = useLibraryPart((library) => library.progress);
  return (
    <div className="stack welcome-loading">
      <h2>{describeStep(progress)}…</h2>
      <div aria-hidden>
        <ProgressBar progress={progress} />
      </div>
      <p className="muted">{describeAmount(progress)}</p>
    </div>
  );
}
