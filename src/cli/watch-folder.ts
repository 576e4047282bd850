import { watch } from "chokidar";
import { isEnteredFolder } from "../asciidoc/files.ts";
import { kindOf } from "../library/drop/entries.ts";
import { Exclusions } from "../project-file/exclusions.ts";
import { Throttle } from "../util/throttle.ts";
import { errorCode } from "./command-error.ts";
import { nameWithin, type Warn } from "./folder.ts";

/** Changes are reported at most this often, because a git checkout causes thousands of events. */
const PAUSE_MILLISECONDS = 200;
/** chokidar drops the events of a file that follow one within 50 ms, or within 100 ms for a removal. */
const SECOND_LOOK_MILLISECONDS = 150;

/** Calls back once watching has begun, and after each change. Returns the call that stops watching. */
export function watchFolder(
  root: string,
  exclude: readonly string[],
  warn: Warn,
  onChange: () => void,
): () => Promise<void> {
  const changes = new Throttle(PAUSE_MILLISECONDS, onChange);
  let secondLook: NodeJS.Timeout | undefined;
  const changed = () => {
    changes.request();
    clearTimeout(secondLook);
    secondLook = setTimeout(() => changes.request(), SECOND_LOOK_MILLISECONDS);
  };
  const exclusions = new Exclusions(exclude);
  const ignored = (place: string) => {
    const name = nameWithin(root, place);
    if (exclusions.has(name)) return true;
    const steps = name.split("/");
    return !steps.every((step, at) => isEnteredFolder(step) || (at === steps.length - 1 && kindOf(step) !== null));
  };
  // The target of a symbolic link lies in the folder too, and is watched there.
  const watcher = watch(root, { ignored, ignoreInitial: true, followSymlinks: false })
    .on("all", changed)
    .on("ready", changed)
    .on("error", (error) =>
      warn(`Not all of the folder can be watched (${errorCode(error)}). Some edits may be noticed late.`),
    );
  return () => {
    clearTimeout(secondLook);
    changes.cancel();
    return watcher.close();
  };
}
