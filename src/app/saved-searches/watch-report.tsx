import { useState } from "react";
import { formatNumber, listFirst, plural } from "../../util/format.ts";
import { Notice } from "../ui/notice.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { useAnnouncement } from "./use-announcement.ts";

const WatchDialog = onDemand(() => import("./watch-dialog.tsx").then((module) => module.WatchDialog));

const NAMED = 3;

/** Says which saved searches match new or changed documents, until the user dismisses it. */
export function WatchReport() {
  const { announcement, isUnsaved, dismiss } = useAnnouncement();
  const [isOpen, setOpen] = useState(false);
  const { watched } = announcement;
  if (watched.length === 0) {
    if (isOpen) setOpen(false);
    return null;
  }

  const named = watched.map(
    ({ name, paths, isComplete }) => `${name} (${isComplete ? "" : "at least "}${formatNumber(paths.length)})`,
  );
  const incomplete = watched.filter(({ isComplete }) => !isComplete).map(({ name }) => `“${name}”`);
  const show = { label: "Show matches", run: () => setOpen(true) };
  return (
    <>
      <Notice tone={incomplete.length > 0 ? "warning" : undefined} actions={[show]} onDismiss={dismiss}>
        New or changed documents match {plural(watched.length, "saved search", "saved searches")}:{" "}
        {listFirst(named, NAMED)}.
        {incomplete.length > 0 && ` ${incomplete.join(", ")} passed the time limit, so more documents may match.`}
        {isUnsaved && " The browser could not store this notice, so a reload will clear it."}
      </Notice>
      {isOpen && <WatchDialog announcement={announcement} onClose={() => setOpen(false)} />}
    </>
  );
}
