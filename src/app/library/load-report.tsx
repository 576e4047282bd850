import { useState } from "react";
import type { LoadReport } from "../../protocol/types.ts";
import { formatNumber } from "../../util/format.ts";
import { Dialog } from "../ui/dialog.tsx";
import { ShowMore } from "../ui/short-list.tsx";
import { describeChanges } from "./describe.ts";
import "./library-panel.css";

const PAGE_SIZE = 100;

interface Line {
  readonly path: string;
  readonly message?: string;
}

export function ReportDialog({ report, onClose }: { report: LoadReport; onClose: () => void }) {
  return (
    <Dialog title="Load report" onClose={onClose}>
      <ReportDetails report={report} expanded />
    </Dialog>
  );
}

/** Lists what a load did to each file. With `expanded`, every list starts open except a long list of added files. */
export function ReportDetails({ report, expanded = false }: { report: LoadReport; expanded?: boolean }) {
  const lines = (paths: readonly string[]) => paths.map((path) => ({ path }));
  const notices = (kind: string) => report.notices.filter((notice) => notice.kind === kind);
  return (
    <div className="stack">
      <p>
        {[report.failure, describeChanges(report), ...report.imports.map(({ message }) => message)]
          .filter(Boolean)
          .join(" ")}
      </p>
      <FileList title="Skipped" lines={notices("skipped")} open={expanded} />
      <FileList title="Loaded with a note" lines={notices("noted")} open={expanded} />
      <FileList title="Read with a guess" lines={notices("guessed")} open={expanded} />
      <FileList title="Changed" lines={lines(report.changed)} open={expanded} />
      <FileList title="Images, included files and build files" lines={lines(report.otherFiles)} open={expanded} />
      <FileList title="Removed" lines={lines(report.removed)} open={expanded} />
      <FileList title="Added" lines={lines(report.added)} open={expanded && report.added.length <= 10} />
    </div>
  );
}

function FileList({ title, lines, open }: { title: string; lines: readonly Line[]; open: boolean }) {
  const [shown, setShown] = useState(PAGE_SIZE);
  if (lines.length === 0) return null;
  return (
    <details className="report-files" open={open}>
      <summary>
        {title} <span className="tag">{formatNumber(lines.length)}</span>
      </summary>
      <ul aria-label={title}>
        {lines.slice(0, shown).map(({ path, message }) => (
          <li key={`${path}\n${message}`}>
            <code>{path}</code>
            {message && <div className="muted">{message}</div>}
          </li>
        ))}
      </ul>
      <ShowMore left={lines.length - shown} onPress={() => setShown(shown + 5 * PAGE_SIZE)} />
    </details>
  );
}
