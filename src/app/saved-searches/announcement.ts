import type { FolderInfo, LoadReport, WatchResult } from "../../protocol/types.ts";
import { attempt } from "../../util/attempt.ts";
import { fieldsOf } from "../../util/fields-of.ts";
import { unique } from "../../util/lists.ts";
import { splitPath } from "../editor/editor-address.ts";

/** The new and changed documents that saved searches have matched, in all loads since the user last dismissed it. */
export interface Announcement {
  readonly watched: readonly WatchResult[];
  /** The matched documents that were added. The others were changed. */
  readonly added: readonly string[];
}

export const NO_ANNOUNCEMENT: Announcement = { watched: [], added: [] };

/** Adds the matches of a load, and forgets the documents that the load removed. */
export function withReport(
  earlier: Announcement,
  report: Pick<LoadReport, "watched" | "added" | "removed">,
): Announcement {
  const byName = new Map(earlier.watched.map((result) => [result.name, result]));
  for (const { name, paths, isComplete } of report.watched) {
    const before = byName.get(name) ?? { paths: [], isComplete: true };
    byName.set(name, { name, paths: unique([...paths, ...before.paths]), isComplete: isComplete && before.isComplete });
  }
  const watched = [...byName.values()];
  const matched = new Set(watched.flatMap(({ paths }) => paths));
  const added = unique([...earlier.added, ...report.added.filter((path) => matched.has(path))]);
  const removed = new Set(report.removed);
  return keeping({ watched, added }, (path) => !removed.has(path));
}

/** Forgets the documents whose folder has left the library. */
export function withinFolders(announcement: Announcement, folders: readonly Pick<FolderInfo, "name">[]): Announcement {
  const names = new Set(folders.map(({ name }) => name));
  return names.size === 0 ? NO_ANNOUNCEMENT : keeping(announcement, (path) => names.has(splitPath(path)[0]));
}

function keeping({ watched, added }: Announcement, isKept: (path: string) => boolean): Announcement {
  return {
    watched: watched
      .map((result) => ({ ...result, paths: result.paths.filter(isKept) }))
      .filter(({ paths, isComplete }) => paths.length > 0 || !isComplete),
    added: added.filter(isKept),
  };
}

const stringsIn = (list: unknown): string[] =>
  Array.isArray(list) ? list.filter((item) => typeof item === "string") : [];

/** Reads an announcement that was stored as JSON. Whatever is malformed is left out. */
export function parseAnnouncement(json: string | null): Announcement {
  const { watched, added } = fieldsOf(attempt(() => JSON.parse(json ?? "")));
  const results = (Array.isArray(watched) ? watched : [])
    .map(fieldsOf)
    .flatMap(({ name, paths, isComplete }) =>
      typeof name === "string" ? { name, paths: stringsIn(paths), isComplete: isComplete !== false } : [],
    );
  return { watched: results, added: stringsIn(added) };
}
