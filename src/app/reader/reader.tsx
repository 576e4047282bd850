import { X } from "lucide-react";
import { useLayoutEffect, useRef } from "react";
import { Dialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { useLibraryPart } from "../explorer/use-library.ts";
import { focusHitOf } from "../keys/focus.ts";
import { useTabTitle } from "../shell/tab-title.ts";
import { IconButton } from "../ui/button.tsx";
import { Marked } from "../ui/marked.tsx";
import { Notice } from "../ui/notice.tsx";
import { setView } from "../view/use-view.ts";
import { DocumentView } from "./document-view.tsx";
import { useOpenDocument } from "./use-open-document.ts";
import "./reader.css";

const closeReader = () => setView({ doc: null });

/** The document that the URL names: beside the results where there is room, and else over the page. */
export function Reader({ path, isBeside }: { path: string; isBeside: boolean }) {
  const pane = useRef<HTMLElement>(null);
  const lastPath = useRef(path);
  useLayoutEffect(() => {
    lastPath.current = path;
  });
  useLayoutEffect(() => {
    const element = pane.current;
    // A dialog gives the focus back by itself.
    return () => {
      if (element?.contains(document.activeElement)) focusHitOf(lastPath.current);
    };
  }, []);
  if (isBeside) {
    return (
      <section ref={pane} className="reader reader-beside" aria-label="Reader" tabIndex={-1}>
        <Content key={path} path={path} />
      </section>
    );
  }
  return (
    <ModalOverlay className="reader-backdrop" isOpen isDismissable onOpenChange={closeReader}>
      <Modal className="reader-frame">
        <Dialog className="reader">
          <Content key={path} path={path} />
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

function Content({ path }: { path: string }) {
  const { document, error } = useOpenDocument(path);
  const isLibraryReady = useLibraryPart((library) => library.phase === "ready");
  useTabTitle("document", document?.source.title ?? "");
  const isMissing = document === null && isLibraryReady;
  return (
    <>
      <div className="reader-head">
        <Heading slot="title" level={2} className="truncate">
          {document?.source.title ?? path.replace(/^.*\//, "")}
        </Heading>
        <p className="reader-path truncate" title={path}>
          <Marked text={path} marks={document?.pathMarks ?? []} />
        </p>
        <IconButton icon={X} label="Close" title="Close (Escape)" onPress={closeReader} />
      </div>
      {document ? (
        <DocumentView document={document} />
      ) : error || isMissing ? (
        <Notice tone="warning">
          {path} {error ? `could not be read: ${error.message}` : "is not in the library."}
        </Notice>
      ) : (
        <p className="reader-waiting">Opening…</p>
      )}
    </>
  );
}
