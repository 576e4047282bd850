import { useEffect } from "react";
import { DropZone } from "../drop/drop-zone.tsx";
import { Welcome } from "../drop/welcome.tsx";
import { client, useLibraryPart } from "../explorer/use-library.ts";
import { focusContent, focusFirstRow } from "../keys/focus.ts";
import { LibraryNotices } from "../library/library-notices.tsx";
import { QueryNotes } from "../search-box/query-notes.tsx";
import { useSettingsInAddress } from "../share/use-link-settings.ts";
import { onDemand } from "../ui/on-demand.tsx";
import { ToastArea } from "../ui/toast.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import { useViewPart } from "../view/use-view.ts";
import { Header } from "./header.tsx";
import { useTabTitle } from "./tab-title.ts";
import "./app.css";

const loadPanels = () => import("./panels.tsx").then((module) => module.Panels);
const Panels = onDemand(loadPanels);
const WatchReport = onDemand(() => import("../saved-searches/watch-report.tsx").then((module) => module.WatchReport));

/**
 * Keeps the URL's settings and the tab's title in step with the view. It is a component of its own, so that typing does
 * not render `App`.
 */
function AddressKeeper() {
  useTabTitle("query", useDebounced(useViewPart("query")));
  useSettingsInAddress();
  return null;
}

function skipToContent() {
  if (!focusFirstRow()) focusContent();
}

export function App() {
  const hasDocuments = useLibraryPart((library) => library.documents > 0);
  const phase = useLibraryPart((library) => library.phase);

  useEffect(() => {
    // An empty page is waiting for a drop, so it starts the workers once it is painted.
    const awaitsDrop = phase === "ready" && !hasDocuments;
    if (awaitsDrop) client.expectDrop();
    // The panels' code is prefetched. If that fails, showing the panels tries again and reports the error.
    if (awaitsDrop || phase === "loading" || (phase === "opening" && client.hasWorker)) loadPanels().catch(() => {});
  }, [phase, hasDocuments]);

  return (
    <div className="app">
      <button type="button" className="skip-link" onClick={skipToContent}>
        Skip to content
      </button>
      <Header />
      <section className="stack notices app-notices" aria-label="Notices">
        {!hasDocuments && <QueryNotes />}
        <LibraryNotices />
        {hasDocuments && <WatchReport />}
      </section>
      {hasDocuments ? (
        <Panels />
      ) : (
        <main id="main" className="app-empty" tabIndex={-1}>
          {phase !== "opening" && <Welcome />}
        </main>
      )}
      <DropZone />
      <ToastArea />
      <AddressKeeper />
    </div>
  );
}
