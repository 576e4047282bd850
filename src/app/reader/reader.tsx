import { Maximize2, Minimize2 } from "lucide-react";
import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { Dialog, Modal } from "react-aria-components";
import { useLibraryPart } from "../explorer/use-library.ts";
import { focusRow } from "../keys/focus.ts";
import { useTabTitle } from "../shell/tab-title.ts";
import { IconButton } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { currentPositions } from "../view/address.ts";
import { DocumentView } from "./document-view.tsx";
import { closeReader, ReaderBar } from "./reader-bar.tsx";
import { useOpenDocument } from "./use-open-document.ts";
import "./reader.css";

/** Shows the document that the URL names: beside the results if `isBeside`, and otherwise in a dialog over the page. */
export function Reader({ path, isBeside }: { path: string; isBeside: boolean }) {
  const pane = useRef<HTMLElement>(null);
  const [isExpanded, setExpanded] = useState(false);
  useLayoutEffect(() => {
    const element = pane.current;
    // Beside the results, the reader returns the focus to its row itself. The list may still be hidden, so this waits
    // until the reader is gone.
    return () => {
      if (element?.contains(document.activeElement)) queueMicrotask(() => focusRow(currentPositions().row?.index));
    };
  }, []);
  if (isBeside) {
    return (
      <section
        ref={pane}
        className="reader reader-beside"
        role={isExpanded ? "main" : undefined}
        aria-label="Reader"
        tabIndex={-1}
        data-expanded={isExpanded || undefined}
      >
        <Content key={path} path={path}>
          <IconButton
            icon={isExpanded ? Minimize2 : Maximize2}
            label={isExpanded ? "Show the list again" : "Fill the window"}
            onPress={() => setExpanded(!isExpanded)}
          />
        </Content>
      </section>
    );
  }
  return (
    <Modal className="reader-frame" isOpen onOpenChange={closeReader}>
      <Dialog className="reader">
        <Content key={path} path={path} />
      </Dialog>
    </Modal>
  );
}

function Content({ path, children }: { path: string; children?: ReactNode }) {
  const { document, error } = useOpenDocument(path);
  const isLibraryReady = useLibraryPart((library) => library.phase === "ready");
  useTabTitle("document", document?.source.title ?? "");
  const isMissing = document === null && isLibraryReady;
  if (document) return <DocumentView document={document}>{children}</DocumentView>;
  return (
    <>
      <ReaderBar path={path} />
      {error || isMissing ? (
        <Notice tone="warning">
          {path} {error ? `could not be read: ${error.message}` : "is not in the library."}
        </Notice>
      ) : (
        <p className="reader-waiting">Opening…</p>
      )}
    </>
  );
}
