import { useMutation } from "@tanstack/react-query";
import { Braces, Download } from "lucide-react";
import { useState } from "react";
import type { LibraryState } from "../../protocol/types.ts";
import { errorMessage, formatBytes, plural } from "../../util/format.ts";
import { AttributesDialog } from "../attributes/attributes-button.tsx";
import { ChooseButtons } from "../drop/choose-buttons.tsx";
import { client, useLibrary } from "../explorer/use-library.ts";
import { KeepOffline } from "../offline/keep-offline.tsx";
import { Button } from "../ui/button.tsx";
import { confirm } from "../ui/confirm.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { download } from "../ui/download.ts";
import { Notice } from "../ui/notice.tsx";
import { describeAmount, describeStep } from "./describe.ts";
import { FolderTable } from "./folder-table.tsx";
import { shownSite, showOwnLibrary } from "./library-address.ts";
import { ReportDetails } from "./load-report.tsx";
import { ProgressBar } from "./progress-bar.tsx";
import { ProjectFiles } from "./project-files.tsx";
import { removeFolder } from "./remove-folder.ts";
import { SiteButton } from "./site-button.tsx";
import "./library-panel.css";

const EVICTION_WARNING =
  "This browser may delete the library and your saved searches when it is short of space, or, in Safari, after a week of use without a visit here. Export a zip to keep a copy.";

function describeStorage(library: LibraryState): string {
  const { can, storage, storageBytes, folders } = library;
  if (can.followEdits) return `This is the folder ${shownSite(library)?.folderPath}. Edits show as you save them.`;
  if (can.keepOffline) return "Searches run in this browser, and fetch only the parts of the site that they need.";
  if (!can.changeFolders) return "This is a hosted collection. Your own library is kept apart from it.";
  if (storage === "memory") return "This browser does not let the page store anything. The library goes with this tab.";
  const used = storageBytes === null ? "" : ` Storage used: ${formatBytes(storageBytes)}.`;
  const updating = folders.some(({ refreshable }) => refreshable)
    ? "Edits show when you come back to this window. After a restart of the browser, press Refresh once to allow that."
    : "To update a folder, drop it again.";
  return `Kept in this browser only.${used} ${updating}`;
}

export function LibraryPanel({ onClose }: { onClose: () => void }) {
  const library = useLibrary();
  const { folders, documents, report } = library;
  const progress = library.progress ?? library.fetching;
  const own = library.can.changeFolders;
  const busy = library.phase !== "ready";
  const [showsAttributes, setShowsAttributes] = useState(false);
  const zip = useMutation({
    mutationFn: () => client.call(({ library }) => library.exportZip()),
    onSuccess: (blob) => download("adoc-explorer-library.zip", blob),
  });

  async function clear() {
    const message = `This takes ${plural(documents, "document")} out of the library. Your saved searches, and the files on your disk, stay.`;
    if (await confirm({ title: "Clear the library?", message, action: "Clear all" })) await removeFolder(null);
  }

  const footer = (
    <>
      {own && (
        <Button className="library-clear" variant="quiet" isDisabled={busy || folders.length === 0} onPress={clear}>
          Clear all
        </Button>
      )}
      {!own && <Button onPress={showOwnLibrary}>Go to my library</Button>}
      {own && <SiteButton />}
      <Button icon={Braces} isDisabled={documents === 0} onPress={() => setShowsAttributes(true)}>
        Attributes
      </Button>
      <Button
        icon={Download}
        title="The documents, with your saved searches, project settings and attributes"
        isDisabled={busy || documents === 0}
        isPending={zip.isPending}
        onPress={() => zip.mutate()}
      >
        {zip.isPending ? "Packing…" : "Export as zip"}
      </Button>
    </>
  );

  return (
    <Dialog title="Library" footer={footer} onClose={onClose}>
      <div className="stack">
        <p className="muted">{describeStorage(library)}</p>
        {library.isPersistent === false && <Notice tone="warning">{EVICTION_WARNING}</Notice>}
        {zip.isError && <Notice tone="danger">{errorMessage(zip.error)}</Notice>}
        {folders.length > 0 && <FolderTable folders={folders} busy={busy} />}
        {documents > 0 && library.can.keepOffline && <KeepOffline />}
        {folders.length === 0 && !busy && <p>There is nothing in it yet.</p>}
        {own && <ChooseButtons verb="Add" />}
        {(library.phase === "loading" || library.fetching) && (
          <div className="line library-progress">
            <span>
              {describeStep(progress)} {describeAmount(progress)}
            </span>
            <ProgressBar progress={progress} />
            {busy && (
              <Button size="small" onPress={() => client.command(({ library }) => library.cancelLoad())}>
                Cancel
              </Button>
            )}
          </div>
        )}
        <ProjectFiles />
        {report && !busy && (
          <section className="library-report">
            <h3>Last load</h3>
            <ReportDetails report={report} />
          </section>
        )}
      </div>
      {showsAttributes && <AttributesDialog onClose={() => setShowsAttributes(false)} />}
    </Dialog>
  );
}
