import { FolderDown } from "lucide-react";
import { useLayoutEffect, useState } from "react";
import { client } from "../explorer/use-library.ts";
import { showOwnLibrary } from "../library/library-address.ts";
import "./drop-zone.css";

/** Takes a drop of files anywhere on the page, and covers the page while they are held over it. */
export function DropZone() {
  const [over, setOver] = useState(false);

  // The listeners must be there from the first paint, or the browser would open a dropped file in place of the page.
  useLayoutEffect(() => {
    // A drag fires an enter and a leave for each element that it crosses, so it has left the page when this set is
    // empty.
    const entered = new Set<EventTarget | null>();
    // An image that is dragged within the page counts as a file too.
    let fromPage = false;
    const hasFiles = (event: DragEvent) => !fromPage && event.dataTransfer?.types.includes("Files");
    const end = () => {
      fromPage = false;
      entered.clear();
      setOver(false);
    };

    const take = (event: Event) => {
      if (event instanceof DragEvent && hasFiles(event) && event.dataTransfer && !event.defaultPrevented) {
        event.preventDefault();
        void client.addDrop(event.dataTransfer);
        showOwnLibrary();
      }
      end();
    };

    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const on = (type: `drag${"start" | "enter" | "over" | "leave" | "end"}` | "drop", run: (e: DragEvent) => void) =>
      addEventListener(type, run, options);

    on("dragstart", () => {
      fromPage = true;
    });
    on("dragenter", (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      entered.add(event.target);
      // The drop goes to this element even if a render has removed it by then, and so never reaches the window.
      event.target?.addEventListener("drop", take, { signal: listening.signal });
      setOver(true);
    });
    on("dragover", (event) => {
      if (!hasFiles(event) || !event.dataTransfer) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = "copy";
    });
    on("dragleave", (event) => {
      entered.delete(event.target);
      if (entered.size === 0) setOver(false);
    });
    on("drop", take);
    on("dragend", end);
    // A drag's last event may go to an element that has since been removed. No mouse event fires during a drag, so one
    // proves that it has ended.
    addEventListener("mousemove", () => (fromPage || entered.size > 0) && end(), options);
    return () => listening.abort();
  }, []);

  if (!over) return null;
  return (
    <div className="drop-overlay" aria-hidden>
      <div className="drop-overlay-frame">
        <FolderDown />
        <strong>Drop to add to your library</strong>
        <span>Folders, AsciiDoc files or a zip. Nothing leaves your browser.</span>
      </div>
    </div>
  );
}
