import { useState } from "react";
import { formatNumber, plural } from "../../util/format.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { onDemand } from "../ui/on-demand.tsx";

const WatchDialog = onDemand(() => import("./watch-dialog.tsx").then((module) => module.WatchDialog));

const NAMED = 3;

/** Says which saved searches match the documents that the last load added or changed. */
export function WatchReport() {
  const report = useLibraryPart((library) => library.report);
  const [dismissedId, setDismissedId] = useState<number | null>(null);
  const [openId, setOpenId] = useState<number | null>(null);
  if (!report || report.watched.length === 0 || report.id === dismissedId) return null;

  const { watched } = report;
  const named = watched
    .slice(0, NAMED)
    .map(({ name, paths, isComplete }) => `${name} (${isComplete ? "" : "at least "}${formatNumber(paths.length)})`);
  const incomplete = watched.filter(({ isComplete }) => !isComplete).map(({ name }) => `“${name}”`);
  const show = (
    <Button size="small" onPress={() => setOpenId(report.id)}>
      Show matches
    </Button>
  );
  return (
    <>
      <Notice
        tone={incomplete.length > 0 ? "warning" : undefined}
        actions={show}
        onDismiss={() => setDismissedId(report.id)}
      >
        New or changed documents match {plural(watched.length, "saved search", "saved searches")}: {named.join(", ")}
        {watched.length > NAMED && ` and ${formatNumber(watched.length - NAMED)} more`}.
        {incomplete.length > 0 && ` ${incomplete.join(", ")} passed the time limit, so more documents may match.`}
      </Notice>
      {openId === report.id && <WatchDialog report={report} onClose={() => setOpenId(null)} />}
    </>
  );
}
