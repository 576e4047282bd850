import { baseName, folderOf, isDocumentName, withoutEnding } from "../asciidoc/files.ts";
import { append, unique } from "../util/lists.ts";
import { lazy, memoize } from "../util/memoize.ts";
import type { ContextFile } from "./files.ts";
import { foldersFrom, lastName, nearestPath } from "./paths.ts";

/**
 * Normalises a path for loose matching, which ignores letter case, Unicode form and the choice of AsciiDoc extension.
 */
function looseName(path: string): string {
  const loose = (/^[ -~]*$/.test(path) ? path : path.normalize()).toLowerCase();
  return isDocumentName(loose) ? `${withoutEnding(loose)}.adoc` : loose;
}

/**
 * Returns a file's name with its parent folder. That is a better key than the name, which thousands of `index.adoc` may
 * share.
 */
function nameWithFolder(path: string): string {
  return path.slice(path.lastIndexOf("/", path.lastIndexOf("/") - 1) + 1);
}

/** Finds files by their path, and more loosely when that fails. */
export class FileFinder {
  /** The files by their loose name, both with and without their parent folder. */
  private readonly byName = lazy(() => {
    const byName = new Map<string, { path: string; loose: string }[]>();
    for (const path of this.files.keys()) {
      const loose = looseName(path);
      for (const key of unique([baseName(loose), nameWithFolder(loose)])) append(byName, key, { path, loose });
    }
    return byName;
  });
  private readonly stems = lazy(() => {
    const stems = new Map<string, string[]>();
    for (const name of new Set(Array.from(this.files.keys(), baseName))) {
      const dot = name.lastIndexOf(".");
      if (dot > 0) append(stems, name.slice(dot), name.slice(0, dot));
    }
    return stems;
  });
  /** The names of the folders that hold documents, each after the name of its dropped folder. */
  private readonly folderNames = lazy(() => {
    const names = [...this.files.keys()].filter(isDocumentName).flatMap((path) => {
      const [first, ...steps] = path.split("/").slice(0, -1);
      return steps.map((step) => `${first}/${step}`);
    });
    return new Set(names);
  });
  private readonly folderPaths = lazy(
    () => new Set(unique(Array.from(this.files.keys(), folderOf)).flatMap((each) => [...foldersFrom(each)])),
  );

  /** `files` must be sorted by path. */
  constructor(readonly files: ReadonlyMap<string, ContextFile>) {}

  /** Whether any file has the name that a target ends with. This cheap test rules out most missing targets. */
  hasNameOf(target: string): boolean {
    return this.byName().has(looseName(lastName(target)));
  }

  exact(paths: readonly (string | null)[]): string | undefined {
    return paths.find((path) => path !== null && this.files.has(path)) ?? undefined;
  }

  /** Returns the first of the paths that exists with another extension, letter case or Unicode form. */
  respelled(paths: readonly (string | null)[]): string | undefined {
    for (const path of paths) {
      const found = path && this.endingWith(path).find((each) => looseName(each) === looseName(path));
      if (found) return found;
    }
    return undefined;
  }

  /**
   * Returns the nearest file whose path ends like the target. The build may reach it by a symbolic link, which browsers
   * hide.
   */
  nearest(ending: string, from: string): string | null {
    const steps = ending.split(/[/\\]/).filter((step) => step !== "" && step !== "." && step !== "..");
    const all = steps.length === 0 ? [] : this.endingWith(steps.join("/"));
    // A bare name never means the file itself. With a folder before the name, a file may well include a part of itself.
    return nearestPath(steps.length === 1 ? all.filter((path) => path !== from) : all, from);
  }

  /** Whether the dropped folder `top` has a folder of this name, at any depth, that holds documents. */
  hasFolder(top: string, name: string): boolean {
    return this.folderNames().has(`${top}/${name}`);
  }

  /** Returns the topmost folder above a path that holds no file of the library at any depth. */
  missingFolderOf(path: string): string | undefined {
    return [...foldersFrom(folderOf(path))].findLast((folder) => !this.folderPaths().has(folder));
  }

  /** Returns the names of all files that have this extension, without the extension. */
  namesWithExtension(extension: string): readonly string[] {
    return this.stems().get(extension) ?? [];
  }

  private readonly endingWith = memoize((ending: string): readonly string[] => {
    const wanted = looseName(ending);
    const namesakes = this.byName().get(nameWithFolder(wanted)) ?? [];
    return namesakes.filter(({ loose }) => loose === wanted || loose.endsWith(`/${wanted}`)).map(({ path }) => path);
  });
}
