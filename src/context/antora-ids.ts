// Antora's resource ids: `version@component:module:family$path`, in which all but the path may be left out.

import { baseName, folderOf } from "../asciidoc/files.ts";
import { append, compareNaturally, unique } from "../util/lists.ts";
import type { AntoraComponent } from "./builds/antora.ts";
import type { Builds } from "./builds/builds.ts";
import type { ContextFile } from "./files.ts";
import { inFolder, joinPath } from "./paths.ts";

const RESOURCE_ID = /^(?:([^@:$/]+)@)?(?:(?:([^@:$/]+):)?([^@:$/]*):)?(?:([a-z]+)\$\/?)?([^:$]+)$/;
const MODULE_PATH = /^(?:(.*)\/)?modules\/([^/]+)\//;
const FAMILY_FOLDERS = new Map([
  ["page", ["pages"]],
  ["partial", ["partials", "pages/_partials"]],
  ["example", ["examples"]],
  ["image", ["images", "assets/images"]],
  ["attachment", ["attachments", "assets/attachments"]],
]);

export interface ResourceId {
  readonly version?: string;
  readonly component?: string;
  readonly module?: string;
  readonly family?: string;
  readonly file: string;
}

export function parseResourceId(target: string): ResourceId | null {
  const [, version, component, module, family, file] = RESOURCE_ID.exec(target) ?? [];
  return file === undefined ? null : { version, component, module, family, file };
}

/** The module that a file lies in. A nav file outside `modules` counts as of the root module. */
export function moduleOf(path: string, component: AntoraComponent | undefined) {
  const [whole, root = "", name] = MODULE_PATH.exec(path) ?? [];
  if (whole !== undefined) return { root, name, pathInFamily: path.slice(whole.length).replace(/^[^/]*\//, "") };
  return component?.navFiles.includes(path) ? { root: component.root, name: "ROOT", pathInFamily: "" } : null;
}

export class AntoraIds {
  /** By name, the latest first. */
  private readonly versions = new Map<string, AntoraComponent[]>();
  /** From where a page would be under a former name to where it is. */
  private readonly aliases = new Map<string, string>();
  private readonly aliasNames = new Set<string>();

  /** The folders of all modules, and by the start of an id those that it may mean. */
  private readonly modules = new Set<string>();
  private readonly modulesById = new Map<string, readonly string[]>();

  constructor(
    private readonly builds: Builds,
    files: readonly ContextFile[],
  ) {
    for (const { path } of files) this.modules.add(MODULE_PATH.exec(path)?.[0].slice(0, -1) ?? "");
    const latestFirst = [...builds.components.values()].sort(compareVersions);
    for (const component of latestFirst) append(this.versions, component.name, component);
    for (const { path, outline } of latestFirst.length > 0 ? files : []) {
      const entry = outline?.events.find((event) => event.kind === "entry" && event.name === "page-aliases");
      for (const alias of (entry?.kind === "entry" && entry.value?.split(",")) || []) {
        const id = parseResourceId(alias.trim().replace(/(?:\.adoc)?$/, ".adoc"));
        if (id === null) continue;
        this.aliasNames.add(baseName(id.file));
        for (const key of [...this.paths(id, path, "page"), this.foreignKey(id)]) if (key) this.aliases.set(key, path);
      }
    }
  }

  /** Where the resource could be, best first. */
  paths(id: ResourceId, from: string, usualFamily: string): (string | null)[] {
    const own = this.builds.componentOf(from);
    const place = moduleOf(from, own);
    if (place === null) return [];
    const module = id.module || (id.component === undefined ? place.name : "ROOT");
    const topic = id.file.startsWith("./") ? folderOf(place.pathInFamily) : "";
    const folders = FAMILY_FOLDERS.get(id.family ?? usualFamily) ?? [];
    const key = `${place.root}\n${id.version}@${id.component}:${module}`;
    let modules = this.modulesById.get(key);
    if (modules === undefined) {
      const all = unique(this.roots(id, own, place.root)).map((root) => inFolder(root, `modules/${module}`));
      // A component may lie in dozens of folders, few of which have the module. An alias may name one that is gone.
      modules = all.some((each) => this.modules.has(each))
        ? all.filter((each) => this.modules.has(each))
        : all.toSorted().slice(0, 1);
      this.modulesById.set(key, modules);
    }
    return modules.flatMap((each) =>
      folders.map((folder) => joinPath(`${each}/${folder}${topic && `/${topic}`}`, id.file)),
    );
  }

  /** The page that had this id before it was moved. */
  alias(id: ResourceId, from: string): string | null {
    if (!this.aliasNames.has(baseName(id.file))) return null;
    const key = [...this.paths(id, from, "page"), this.foreignKey(id)].find((each) => each && this.aliases.has(each));
    return (key && this.aliases.get(key)) ?? null;
  }

  /** An alias may name a component that is no longer there. */
  private foreignKey({ component, module, file }: ResourceId): string | null {
    return component === undefined || this.versions.has(component) ? null : `${component}:${module || "ROOT"}:${file}`;
  }

  /** Without a version, an id means the same one within its own component, and the latest of any other. */
  private roots(id: ResourceId, own: AntoraComponent | undefined, ownRoot: string): string[] {
    if (own === undefined) return [ownRoot];
    const versions = this.versions.get(id.component ?? own.name) ?? [];
    const version =
      id.version?.replace(/^(?:_|master)$/, "") ?? (id.component === undefined ? own.version : versions[0]?.version);
    const roots = versions.filter((each) => each.version === version).map(({ root }) => root);
    if ((id.component ?? own.name) !== own.name || (id.version !== undefined && version !== own.version)) return roots;
    return version === own.version ? [ownRoot, ...roots] : [...roots, ownRoot];
  }
}

/** As Antora sorts them: no version, then named ones, then numbered ones, and prereleases last. */
function compareVersions(a: AntoraComponent, b: AntoraComponent): number {
  const rank = ({ version, isPrerelease }: AntoraComponent) =>
    (isPrerelease ? 3 : 0) + (version === "" ? 0 : /^v?\d/.test(version) ? 2 : 1);
  return rank(a) - rank(b) || compareNaturally(b.version.replace(/^v/, ""), a.version.replace(/^v/, ""));
}
