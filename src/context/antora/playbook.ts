// Reads Antora playbooks, and decides which playbook builds a component.

import picomatch from "picomatch/posix";
import { baseName, folderOf } from "../../asciidoc/files.ts";
import { joinPath, topFolderOf } from "../paths.ts";
import { type DeclaredAttributes, declaredAttributes, listAt, parseConfig, textAt } from "./yaml.ts";

export interface Playbook {
  readonly path: string;
  readonly attributes: DeclaredAttributes;
  readonly sources: readonly ContentSource[];
  /** True if content also comes from a repository that is not in the playbook's dropped folder. */
  readonly hasOtherRepository: boolean;
  /** The id of the site's start page. */
  readonly startPage?: string;
  readonly urls: {
    readonly extensionStyle: string;
    /** The URL segments that replace the latest version and the latest prerelease. */
    readonly latest?: string;
    readonly latestPrerelease?: string;
  };
}

interface ContentSource {
  /** The repository's folder in the library, or null if the playbook names it by a URL or an absolute path. */
  readonly folder: string | null;
  readonly name: string;
  /** The source's branch, if it names exactly one. */
  readonly branch?: string;
  hasStartPath(path: string): boolean;
}

const LONGEST_START_PATH = 500;

/** Throws on a syntax error. */
export function readPlaybook(path: string, text: string): Playbook {
  const playbook = parseConfig(path, text);
  const site = ["title", "url"].flatMap((key): DeclaredAttributes => {
    const value = textAt(playbook, "site", key);
    return value ? [[`site-${key}`, value]] : [];
  });
  const keepsVersions = textAt(playbook, "urls", "latest_version_segment_strategy") === "redirect:from";
  const segment = (key: string) => (keepsVersions ? undefined : textAt(playbook, "urls", key));
  const sources = listAt(playbook, "content", "sources").map((source) => readSource(source, folderOf(path)));
  const isElsewhere = ({ folder }: ContentSource) => folder === null || topFolderOf(`${folder}/`) !== topFolderOf(path);
  return {
    path,
    attributes: [...site, ...declaredAttributes(playbook)],
    sources,
    hasOtherRepository: sources.some(isElsewhere) && sources.some(({ name }) => name !== sources[0].name),
    startPage: textAt(playbook, "site", "start_page"),
    urls: {
      extensionStyle: textAt(playbook, "urls", "html_extension_style") ?? "default",
      latest: segment("latest_version_segment"),
      latestPrerelease: segment("latest_prerelease_version_segment"),
    },
  };
}

function readSource(source: unknown, base: string): ContentSource {
  const url = textAt(source, "url") ?? ".";
  const values = (key: string) =>
    // A comma within braces belongs to its pattern.
    textAt(source, key)?.match(/(?:\{[^}]*\}|[^,])+/g) ?? listAt(source, key).map(String);
  const patterns = [...values("start_paths"), ...values("start_path")]
    .map((pattern) => pattern.trim().replace(/^(!?)(?:\.?\/+|\.$)|\/+$/g, "$1"))
    .filter(({ length }) => length <= LONGEST_START_PATH);
  const matchers = patterns.map((pattern) => {
    const glob = pattern.replace(/^!/, "");
    return { isWanted: glob === pattern, matches: glob === "" ? (path: string) => path === "" : picomatch(glob) };
  });
  const branches = values("branches").map((branch) => branch.trim());
  return {
    folder: (/^[\w+.-]+[:@]|^[/~]/.test(url) ? null : joinPath(base, url)) || null,
    name: baseName(url.replace(/(?:\.git)?\/*$/, "")),
    branch:
      branches.length === 1 && /^(?!HEAD$)[\w./-]+$/.test(branches[0]) ? branches[0].replaceAll("/", "-") : undefined,
    hasStartPath: (path) =>
      matchers.length === 0 ? path === "" : matchers.findLast(({ matches }) => matches(path))?.isWanted === true,
  };
}

/**
 * Finds the playbook that builds the component in `root`, and the branch that it takes. A playbook that names the
 * folder wins over one that names a remote repository, and after that the nearest one wins.
 */
export function playbookFor(
  root: string,
  playbooks: readonly Playbook[],
): { playbook: Playbook; branch?: string } | null {
  const steps = root.split("/");
  const candidates = playbooks.flatMap((playbook) => {
    const { path, sources } = playbook;
    const local = sources.find(
      ({ folder, hasStartPath }) =>
        folder !== null && `${root}/`.startsWith(`${folder}/`) && hasStartPath(root.slice(folder.length + 1)),
    );
    // A clone of a remote repository may lie anywhere, so it is recognised by its start path or its name.
    const cloned = sources.find(
      ({ folder, name, hasStartPath }) =>
        folder === null &&
        steps.some(
          (step, at) => (at < steps.length - 1 || step === name) && hasStartPath(steps.slice(at + 1).join("/")),
        ),
    );
    const mayMeanIt = topFolderOf(path) === steps[0] && sources.every(({ folder }) => folder === null);
    const doubt = local ? 0 : cloned ? 1 : mayMeanIt ? 2 : null;
    const shared = path.split("/").findIndex((step, at) => step !== steps[at]);
    const order = [doubt ?? 0, -shared, Number(!baseName(path).startsWith("antora-playbook."))];
    return doubt === null ? [] : { playbook, branch: (local ?? cloned)?.branch, order };
  });
  return candidates.sort(({ order: a }, { order: b }) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2])[0] ?? null;
}
