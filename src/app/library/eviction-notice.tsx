import { useState } from "react";
import { readLocal, writeLocal } from "../../client/local-storage.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { Notice } from "../ui/notice.tsx";
import { LibraryPanel } from "./library-status.tsx";

/**
 * Warns that the browser may delete the page's storage. It appears when the user first saves something that a new drop
 * would not bring back, and never again once dismissed.
 */
export function EvictionNotice() {
  const isAtRisk = useLibraryPart((library) => library.hasSaved && library.isPersistent === false);
  const [wasWarned, setWarned] = useState(() => readLocal("warned-of-eviction") !== null);
  const [showsPanel, setShowsPanel] = useState(false);
  if (!isAtRisk || wasWarned) return null;
  const dismiss = () => {
    writeLocal("warned-of-eviction", "yes");
    setWarned(true);
  };
  const keep = { label: "Keep a copy", run: () => setShowsPanel(true) };
  return (
    <Notice actions={[keep]} onDismiss={dismiss}>
      Your saved searches and settings are only in this browser, which may delete them by itself.
      {showsPanel && <LibraryPanel onClose={dismiss} />}
    </Notice>
  );
}
