import path from "node:path";
import { watch } from "chokidar";
import { debounce, throttle } from "es-toolkit/compat";
import { isEnteredFolder } from "../asciidoc/files.ts";
import { kindOf } from "../library/drop/entries.ts";
import { Exclusions } from "../project-file/exclusions.ts";
import { PROJECT_FILE_NAME } from "../project-file/settings.ts";
import { errorCode } from "./command-error.ts";
import { nameWithin, type Warn } from "./folder.ts";

/** Changes are reported at most this often, because a git checkout causes thousands of events. */
const PAUSE_MILLISECONDS = 200;
/** chokidar drops the events of a file that follow one within 50 ms, or within 100 ms for a removal. */
const SECOND_LOOK_MILLISECONDS = 150;

/**
 * Calls back once watching has begun, and after each change in the folder or in `settingsFile`. Returns the call that
 * stops watching. `currentExclude` is asked again after each change, because an edit of the project file can alter it.
 */
export function watchFolder(
  root: string,
  currentExclude: () => readonly string[],
  warn: Warn,
  onChange: () => void,
  settingsFile?: string,
): () => Promise<void> {
  let exclude = currentExclude();
  const report = throttle(() => {
    const latest = currentExclude();
    // chokidar never looks again at a folder that it has ignored, so other globs need a new watcher.
    if (latest.join("\n") !== exclude.join("\n")) {
      exclude = latest;
      void watcher.close();
      watcher = start();
    }
    onChange();
  }, PAUSE_MILLISECONDS);
  const secondLook = debounce(report, SECOND_LOOK_MILLISECONDS);
  const changed = () => {
    report();
    secondLook();
  };
  const projectFile = path.resolve(settingsFile ?? path.join(root, PROJECT_FILE_NAME));

  function start() {
    const exclusions = new Exclusions(exclude);
    const ignored = (place: string) => {
      if (path.resolve(place) === projectFile) return false;
      const name = nameWithin(root, place);
      if (exclusions.has(name)) return true;
      const steps = name.split("/");
      return !steps.every((step, at) => isEnteredFolder(step) || (at === steps.length - 1 && kindOf(step) !== null));
    };
    // The target of a symbolic link lies in the folder too, and is watched there.
    return watch(settingsFile ? [root, projectFile] : root, { ignored, ignoreInitial: true, followSymlinks: false })
      .on("all", changed)
      .on("ready", changed)
      .on("error", (error) =>
        warn(`Not all of the folder can be watched (${errorCode(error)}). Some edits may be noticed late.`),
      );
  }
  let watcher = start();
  return () => {
    secondLook.cancel();
    report.cancel();
    return watcher.close();
  };
}
