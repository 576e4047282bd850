// Builds the URL that opens a file in an editor or a repository. Only the user or the command sets this up for a
// folder. A link or a hosted zip cannot, because the page follows that URL.

export const EDITORS = ["vscode", "toolbox", "idea", "repository"] as const;

export interface EditorSetup {
  readonly editor: (typeof EDITORS)[number];
  /**
   * The folder's place on the disk, or its address in a repository, which may hold `{path}` and `{line}`.
   * For JetBrains Toolbox it is the name of the project, then the folder's path within that.
   */
  readonly base: string;
}

export interface SourceLocation {
  readonly path: string;
  readonly line: number;
  readonly column?: number;
}

/** Splits a library path into the folder's name, which is empty for a single file, and the path within that folder. */
export function splitPath(path: string): [folder: string, within: string] {
  const slash = path.indexOf("/");
  return [path.slice(0, Math.max(0, slash)), path.slice(slash + 1)];
}

/** Returns a message that says why a setup cannot be used, or null if it can. */
export function setupProblem({ editor, base }: EditorSetup): string | null {
  if (editor === "repository")
    return /^https?:\/\/(?:[^\s?#]+|\S*\{path\}\S*)$/i.test(base) ? null : "Give an address that starts with https://.";
  if (editor === "toolbox")
    return /^[^\\/:][^:]*$/.test(base) ? null : "Give the project's name and the path within it, as in pond/docs.";
  return /^(?:\/|[a-z]:[\\/]|\\\\)/i.test(base) ? null : "Give the whole path, as in /home/ada/docs or C:\\docs.";
}

export function editorAddress({ editor, base }: EditorSetup, { path, line, column = 1 }: SourceLocation): string {
  const encoded = (steps: string) => steps.split("/").map(encodeURIComponent).join("/");
  const [, within] = splitPath(path);
  const folder = base.replaceAll("\\", "/").replace(/\/+$/, "");
  if (editor === "repository" && base.includes("{path}"))
    return base.replaceAll("{line}", String(line)).replaceAll("{path}", encoded(within));
  // GitHub and GitLab show an AsciiDoc file rendered, and so without lines, unless it is asked for plain.
  if (editor === "repository") return `${folder}/${encoded(within)}?plain=1#L${line}`;
  if (editor === "toolbox") {
    // IntelliJ counts from 0 here, and refuses a path with a colon, so a whole path would fail on Windows.
    const [project, file] = splitPath(`${folder}/${within}`);
    return `jetbrains://idea/navigate/reference?project=${encodeURIComponent(project)}&path=${encoded(file)}:${line - 1}:${column - 1}`;
  }
  if (editor === "idea") return `idea://open?file=${encodeURIComponent(`${folder}/${within}`)}&line=${line}`;
  const file = encoded(`${folder}/${within}`.replace(/^\//, "")).replace(/^([a-z])%3A/i, "$1:");
  return `vscode://file/${file}:${line}:${column}`;
}
