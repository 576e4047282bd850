import { useEffect } from "react";
import { DropZone } from "../drop/drop-zone.tsx";
import { Welcome } from "../drop/welcome.tsx";
import { useLibraryPart } from "../explorer/use-library.ts";
import { catchLostFocus, focusContent, focusFirstHit } from "../keys/focus.ts";
import { LibraryNotices } from "../library/library-notices.tsx";
import { QueryNotes } from "../search-box/query-notes.tsx";
import { useSettingsInAddress } from "../share/use-link-settings.ts";
import { onDemand } from "../ui/on-demand.tsx";
import { ToastArea } from "../ui/toast.tsx";
import { useViewPart } from "../view/use-view.ts";
import { Header } from "./header.tsx";
import "./app.css";

const loadPanels = () => import("./panels.tsx").then((module) => module.Panels);
const Panels = onDemand(loadPanels);
const Reader = onDemand(() => import("../reader/reader.tsx").then((module) => module.Reader));
const WatchReport = onDemand(() => import("../saved-searches/watch-report.tsx").then((module) => module.WatchReport));

const NAME = "AsciiDoc Explorer";

/** Keeps the address and the tab's title in step with the view. On its own, so that a key renders nothing else. */
function AddressKeeper() {
  const query = useViewPart("query").trim();
  useSettingsInAddress();
  useEffect(() => {
    document.title = query ? `${query.slice(0, 80)} · ${NAME}` : NAME;
  }, [query]);
  return null;
}

function skipToContent() {
  if (!focusFirstHit()) focusContent();
}

export function App() {
  const hasDocuments = useLibraryPart((library) => library.documents > 0);
  const phase = useLibraryPart((library) => library.phase);
  const reading = useViewPart("doc") !== null;

  useEffect(catchLostFocus, []);
  useEffect(() => {
    // Fetched while the first files are read. If that fails, showing it tries again and says so.
    if (phase === "loading") loadPanels().catch(() => {});
  }, [phase]);

  return (
    <div className="app">
      <button type="button" className="skip-link" onClick={skipToContent}>
        Skip to content
      </button>
      <Header />
      <section className="app-notices" aria-label="Notices">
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
      {hasDocuments && reading && <Reader />}
      <DropZone />
      <ToastArea />
      <AddressKeeper />
    </div>
  );
}
