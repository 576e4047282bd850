import { useEffect, useRef, useState } from "react";
import { readLocal, writeLocal } from "../../client/local-storage.ts";
import { client, useCan, useLibraryPart } from "../explorer/use-library.ts";
import { LinkedFoldersNotice } from "../share/linked-folders-notice.tsx";
import { listSources } from "../share/needed-sources.ts";
import { Notice } from "../ui/notice.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { toast } from "../ui/toast.tsx";
import { describeChanges, describeNotices } from "./describe.ts";
import { EvictionNotice } from "./eviction-notice.tsx";
import { HostedNotice } from "./hosted-notice.tsx";
import { showOwnLibrary } from "./library-address.ts";
import { ImportNotice, ProjectFileNotice } from "./settings-notices.tsx";

const FolderQuestionDialog = onDemand(() => import("./folder-question.tsx").then((m) => m.FolderQuestionDialog));
const ReportDialog = onDemand(() => import("./load-report.tsx").then((m) => m.ReportDialog));

/**
 * Shows the library's notices and questions. It must stay mounted, because `HostedNotice` is what opens the library.
 */
export function LibraryNotices() {
  const question = useLibraryPart((library) => library.question);
  return (
    <>
      <HostedNotice />
      <FaultNotice />
      <ReportNotice />
      <ImportNotice />
      <ProjectFileNotice />
      <OlderFoldersNotice />
      <EvictionNotice />
      <LinkedFoldersNotice />
      {question && <FolderQuestionDialog question={question} />}
    </>
  );
}

/** Shows the library's message. If a hosted collection failed to open, it offers a way out and cannot be dismissed. */
function FaultNotice() {
  const message = useLibraryPart((library) => library.message);
  const unopened = useLibraryPart(
    ({ can, phase, documents }) => !can.changeFolders && phase === "ready" && documents === 0,
  );
  const [dismissed, setDismissed] = useState<number>();
  if (!message || message.id === dismissed) return null;
  if (!unopened) {
    return (
      <Notice tone="warning" onDismiss={() => setDismissed(message.id)}>
        {message.text}
      </Notice>
    );
  }
  const actions = [
    { label: "Try again", run: () => location.reload() },
    { label: "Go to my library", run: showOwnLibrary },
  ];
  return (
    <Notice tone="danger" actions={actions}>
      {message.text}
    </Notice>
  );
}

/** Reports the last load: in a toast if all went well, and otherwise in a notice that stays. */
function ReportNotice() {
  const report = useLibraryPart((library) => (library.phase === "ready" ? library.report : null));
  const documents = useLibraryPart((library) => (library.phase === "ready" ? library.documents : 0));
  const isOwn = useCan("changeFolders");
  const [dismissed, setDismissed] = useState<number>();
  const [open, setOpen] = useState(false);
  const { added = [], changed = [], removed = [], otherFiles = [], notices = [], failure = null } = report ?? {};
  const text = report ? [failure, describeChanges(report), describeNotices(report)].filter(Boolean).join(" ") : "";
  // The header's count already reports a clean first load, and the readers of a hosted collection cannot mend its
  // files.
  const cleanFirstLoad = added.length >= documents && removed.length + notices.length === 0;
  const isWorthTelling = text !== "" && (failure !== null || (isOwn && !cleanFirstLoad));
  const isSuccess = failure === null && notices.length === 0;
  const hasDetails = added.length + changed.length + removed.length + otherFiles.length + notices.length > 0;
  const details = { label: "Details", run: () => setOpen(true) };
  const told = useRef<number>(undefined);
  useEffect(() => {
    if (!report || report.id === told.current) return;
    told.current = report.id;
    if (isWorthTelling && isSuccess) toast(text, hasDetails ? details : undefined);
  });
  if (!report) return null;

  return (
    <>
      {isWorthTelling && !isSuccess && report.id !== dismissed && (
        <Notice
          tone={failure || notices.some(({ kind }) => kind !== "guessed") ? "warning" : "info"}
          actions={hasDetails ? [details] : []}
          onDismiss={() => setDismissed(report.id)}
        >
          {text}
        </Notice>
      )}
      {open && <ReportDialog report={report} onClose={() => setOpen(false)} />}
    </>
  );
}

/**
 * Names the folders that an older release stored without their build files. Once dismissed, it returns only if that
 * list changes.
 */
function OlderFoldersNotice() {
  const folders = useLibraryPart((library) => (library.phase === "ready" ? library.folders : null));
  const [dismissed, setDismissed] = useState(() => readLocal("older-folders"));
  const older = folders?.filter(({ lacksBuildFiles }) => lacksBuildFiles) ?? [];
  const names = older.map(({ name }) => name);
  if (older.length === 0 || dismissed === names.join("/")) return null;
  const dismiss = () => {
    writeLocal("older-folders", names.join("/"));
    setDismissed(names.join("/"));
  };
  const refreshable = older.find(({ refreshable }) => refreshable);
  const refresh = refreshable && [
    { label: `Refresh ${refreshable.name}`, run: () => client.refreshFolder(refreshable.name) },
  ];
  return (
    <Notice actions={refresh} onDismiss={dismiss}>
      An earlier release stored {listSources({ folders: names })} without build files such as pom.xml. A refresh, or a
      new drop, gives more attributes their values.
    </Notice>
  );
}
