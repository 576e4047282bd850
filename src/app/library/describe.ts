import type { LoadReport, Progress } from "../../protocol/types.ts";
import { formatBytes, formatNumber, plural } from "../../util/format.ts";

const STEPS = {
  waiting: "Waiting for another tab",
  downloading: "Downloading",
  fetching: "Fetching",
  indexing: "Indexing",
  listing: "Looking for more",
  checking: "Checking for more",
  rebuilding: "Rebuilding",
};

export function describeStep(progress: Progress | null): string {
  return progress ? STEPS[progress.step] : "Loading";
}

/**
 * Describes how far a load has come, as in "40 of 85". It avoids the word "documents", because the page says
 * "85 documents" only once all of them are searchable.
 */
export function describeAmount(progress: Progress | null): string {
  if (!progress || (progress.done === 0 && !progress.total)) return "";
  if (progress.step === "listing" || progress.step === "checking") return `in ${plural(progress.done, "folder")}`;
  const format = progress.step === "downloading" ? formatBytes : formatNumber;
  return progress.total ? `${format(progress.done)} of ${format(progress.total)}` : format(progress.done);
}

/**
 * Summarises a load, as in "Updated: 2 added, 1 changed, 83 unchanged." It is empty if the load reached no document.
 * `otherFiles` are the images, included files and build files that changed, and are mentioned only if no document did.
 */
export function describeChanges({ added, changed, removed, unchanged, otherFiles }: LoadReport): string {
  if (changed.length + removed.length + unchanged === 0) {
    return added.length > 0 ? `Added ${plural(added.length, "document")}.` : "";
  }
  if (added.length + changed.length + removed.length === 0) {
    const others =
      otherFiles.length === 1
        ? otherFiles[0]
        : plural(otherFiles.length, "file other than a document", "files other than documents");
    if (otherFiles.length > 0) return `Updated: ${others}.`;
    return `Nothing has changed: ${formatNumber(unchanged)} unchanged.`;
  }
  const counts = { added: added.length, changed: changed.length, removed: removed.length, unchanged };
  const parts = Object.entries(counts).filter(([, count]) => count > 0);
  return `Updated: ${parts.map(([what, count]) => `${formatNumber(count)} ${what}`).join(", ")}.`;
}

const NAMED_AT_MOST = 2;

/** Summarises a load's notices. A few files are named with their causes, and more are only counted. */
export function describeNotices({ notices }: LoadReport): string {
  if (notices.length <= NAMED_AT_MOST) {
    return notices.map(({ path, message }) => (message.includes(path) ? message : `${path}: ${message}`)).join(" ");
  }
  const files = (isSkipped: boolean) =>
    new Set(notices.filter(({ kind }) => (kind === "skipped") === isSkipped).map(({ path }) => path)).size;
  const [skipped, noted] = [files(true), files(false)];
  return [skipped > 0 && `Skipped ${plural(skipped, "file")}.`, noted > 0 && `Notes on ${plural(noted, "file")}.`]
    .filter(Boolean)
    .join(" ");
}
