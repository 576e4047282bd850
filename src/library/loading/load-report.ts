import type { WatchResult } from "../../search/answer.ts";
import { abortable } from "../../util/async.ts";
import { causeOf, Fault, isQuotaError, MAKE_ROOM } from "../../util/faults.ts";
import { compareText } from "../../util/lists.ts";
import type { LoadReport } from "../status.ts";
import type { Load } from "./load.ts";

/** Explains why a load ended early, and what became of the documents. */
export function describeEnd(load: Load, error: unknown): string {
  const kept =
    load.added.length + load.changed.length > 0
      ? "The documents indexed so far are kept, as is all that was there before. Drop the folder again to load the rest."
      : "Your library is as it was.";
  if (load.signal.aborted) return `Loading was cancelled. ${kept}`;
  if (error instanceof Fault) return `${error.message} ${kept}`;
  return `Loading stopped: ${causeOf(error)}. ${isQuotaError(error) ? `${MAKE_ROOM} ` : ""}${kept}`;
}

export function reportOf(load: Load, watched: readonly WatchResult[]): LoadReport {
  return {
    id: load.publisher.nextId(),
    added: load.added.toSorted(),
    changed: load.changed.toSorted(),
    removed: load.removed.toSorted(),
    unchanged: load.unchanged,
    otherFiles: [...load.otherFiles].sort(),
    imports: load.imports,
    notices: [...new Map(load.notices.map((notice) => [notice.path + notice.message, notice])).values()].sort((a, b) =>
      compareText(a.path, b.path),
    ),
    watched,
    failure: load.failures.join(" ") || null,
  };
}

/** The saved searches that match what the load added or changed. None when that is cancelled or fails. */
export async function watch(load: Load): Promise<WatchResult[]> {
  const { publisher, signal } = load;
  const { savedSearches, projectSettings } = publisher.state;
  const fresh = new Set([...load.added, ...load.changed]);
  if (signal.aborted || savedSearches.length === 0 || fresh.size === 0) return [];
  const segments = new Set([...fresh].flatMap((path) => load.library.index.document(path)?.segment.id ?? []));
  try {
    // A segment may also hold documents that were only indexed again for their attributes.
    const watching = load.library.index.engine.searcher(signal).watch([...segments], savedSearches, projectSettings);
    return (await abortable(watching, signal))
      .map((result) => ({ ...result, paths: result.paths.filter((path) => fresh.has(path)) }))
      .filter(({ paths, isComplete }) => paths.length > 0 || !isComplete);
  } catch (error) {
    if (!signal.aborted) publisher.say(`Your saved searches could not be run on the new documents: ${causeOf(error)}.`);
    return [];
  }
}
