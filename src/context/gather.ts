import { compareText } from "../util/lists.ts";
import type { Context } from "./context.ts";
import { isPlaybook, mayBePlaybook } from "./files.ts";
import { MAX_INCLUDE_DEPTH } from "./limits.ts";

/** Some repositories have thousands of YAML and JSON files. Playbooks lie near the top, so only the shallowest are examined. */
const MAX_PLAYBOOK_CANDIDATES = 300;
/** A round reads one level of includes. The context must see a level past the limit, to report it. */
const MAX_ROUNDS = MAX_INCLUDE_DEPTH + 2;

/** A folder whose documents and build files have been read, and whose other files are known by their paths. */
export interface PartlyReadFolder {
  unread(): readonly string[];
  /** Reads the files and keeps those whose text passes. The others stay unread, and their faults are not reported. */
  readIf(paths: readonly string[], passes: (path: string, text: string) => boolean): Promise<void>;
  /** Reads the files, and resolves to whether any of them could change the context. */
  read(paths: ReadonlySet<string>): Promise<boolean>;
  /** Makes a context of all files. Unread files are in it by name only. */
  context(): Promise<Context>;
}

/**
 * Reads the other files that the documents use. It works in rounds, since each file may set attributes that lead to
 * more.
 */
export async function gatherUsedFiles(folder: PartlyReadFolder, hasComponents: boolean): Promise<Context> {
  const depth = (path: string) => path.split("/").length;
  const candidates = hasComponents ? folder.unread().filter(mayBePlaybook) : [];
  candidates.sort((a, b) => depth(a) - depth(b) || compareText(a, b));
  await folder.readIf(candidates.slice(0, MAX_PLAYBOOK_CANDIDATES), isPlaybook);
  for (let round = 1; ; round++) {
    const context = await folder.context();
    if (!(await folder.read(context.usedFiles())) || round === MAX_ROUNDS) return context;
  }
}
