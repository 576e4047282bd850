import { openSample, runExample } from "../drop/run-example.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { HAS_SAMPLE, SAMPLE_URL } from "../library/library-address.ts";
import { Dialog } from "../ui/dialog.tsx";
import { FIELD_HELP } from "./field-help.ts";
import { SYNTAX_GROUPS } from "./syntax-examples.ts";
import "./syntax-dialog.css";

export function SyntaxDialog({ onClose }: { onClose: () => void }) {
  const isEmpty = useLibraryPart((library) => HAS_SAMPLE && library.documents === 0 && library.phase === "ready");
  // The examples are about the sample, and would find nothing in other documents.
  const canRun = useLibraryPart((library) => library.hostedUrl === SAMPLE_URL) || isEmpty;

  function run(query: string) {
    if (isEmpty) openSample(query);
    else runExample(query);
    onClose();
  }

  return (
    <Dialog title="Query syntax" size="large" onClose={onClose}>
      <p className="muted">
        {canRun && "Click an example to run it on the sample. "}A <code>\</code> makes the next character plain text.
      </p>
      <div className="syntax-groups">
        {SYNTAX_GROUPS.map(({ title, examples }) => (
          <section key={title}>
            <h3>{title}</h3>
            <ul>
              {examples.map(([query, meaning]) => (
                <li key={query}>
                  {canRun ? (
                    <button type="button" className="syntax-example" onClick={() => run(query)}>
                      <code>{query}</code> <span className="muted">{meaning}</span>
                    </button>
                  ) : (
                    <div className="syntax-example">
                      <code>{query}</code> <span className="muted">{meaning}</span>
                    </div>
                  )}
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
      <p className="wrap syntax-fields">
        <b>Fields</b>
        {[...FIELD_HELP].map(([name, holds]) => (
          <code key={name} title={holds}>
            {name}:
          </code>
        ))}
      </p>
    </Dialog>
  );
}
