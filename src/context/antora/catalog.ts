// Maps between paths and Antora's resource ids. An id has the form `version@component:module:family$path`, in which
// everything but the path may be left out and is then taken from the file that uses the id.

import { baseName, folderOf, withoutEnding } from "../../asciidoc/files.ts";
import type { DocumentVersion } from "../../text/links.ts";
import { append } from "../../util/lists.ts";
import { memoize } from "../../util/memoize.ts";
import { foldersFrom } from "../paths.ts";
import type { Component } from "./components.ts";
import { versionSeries } from "./version-series.ts";

const RESOURCE_ID = /^(?:([^@:$]+)@)?(?:(?:([^@:$]+):)?([^@:$]*):)?(?:([^@:$]+)\$)?([^:$][^@:$]*)$/;

/** The folders of each family within a module. Partials come first, because `pages/_partials` lies inside `pages`. */
const FAMILY_FOLDERS = new Map([
  ["partial", ["partials", "pages/_partials"]],
  ["page", ["pages"]],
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
  if (!/[@:$]/.test(target)) return target === "" ? null : { file: target };
  const [, version, component, module, family, file] = RESOURCE_ID.exec(target) ?? [];
  return file === undefined
    ? null
    : { version: version === "_" ? "" : version, component, module: module || undefined, family, file };
}

export interface Module {
  readonly name: string;
  readonly folder: string;
  readonly root: string;
  /** The component is null where the folders are laid out for Antora but the `antora.yml` is not in the library. */
  readonly component: Component | null;
}

export interface Resource {
  readonly module: Module;
  /** The family is "nav" for a nav file, and null for a file in a module that Antora ignores. */
  readonly family: string | null;
  /** The path within its family's folder. */
  readonly file: string;
}

export class AntoraCatalog {
  private readonly byRoot = new Map<string, Component>();
  private readonly byName = new Map<string, Component[]>();
  private readonly series = new Map<Component, readonly Component[]>();
  private readonly navFiles = new Map<string, Component>();
  private readonly modulesByName = new Map<string, Module[]>();
  /** From a page's former id to its path. */
  private readonly aliases = new Map<string, string>();

  constructor(
    readonly components: readonly Component[],
    paths: Iterable<string>,
  ) {
    for (const component of components) {
      append(this.byName, component.name, component);
      for (const root of component.roots) this.byRoot.set(root, component);
      for (const path of component.navFiles) this.navFiles.set(path, component);
    }
    for (const versions of versionSeries(components)) for (const each of versions) this.series.set(each, versions);
    for (const path of paths) this.moduleIn(folderOf(path));
  }

  readonly resourceAt = memoize((path: string): Resource | null => {
    const module = this.moduleIn(folderOf(path));
    const listing = this.navFiles.get(path);
    if (module === null) {
      const root = listing?.roots.find((each) => path.startsWith(`${each}/`));
      return listing && root !== undefined
        ? { module: { name: "ROOT", folder: root, root, component: listing }, family: "nav", file: "" }
        : null;
    }
    const within = path.slice(module.folder.length + 1);
    for (const [family, folders] of listing ? [] : FAMILY_FOLDERS) {
      const folder = folders.find((each) => within.startsWith(`${each}/`));
      if (folder === undefined) continue;
      return {
        module,
        family: family === "page" && !path.endsWith(".adoc") ? null : family,
        file: within.slice(folder.length + 1),
      };
    }
    return { module, family: listing ? "nav" : null, file: within };
  });

  /** Returns the component whose folder holds a file, whether or not Antora uses that file. */
  componentAbove(path: string): Component | undefined {
    if (this.byRoot.size === 0) return undefined;
    const own = this.resourceAt(path)?.module.component;
    return own ?? [...foldersFrom(folderOf(path))].map((folder) => this.byRoot.get(folder)).find(Boolean);
  }

  /** Returns all versions of a component in the library, the latest first. They may belong to several sites. */
  versionsOf(component: Component): readonly Component[] {
    return this.series.get(component) ?? [component];
  }

  /** Returns what the `version` facet and the merging of rows need to know, or undefined for an unversioned file. */
  versionOf(path: string): DocumentVersion | undefined {
    const resource = this.resourceAt(path);
    const component = resource?.module.component;
    if (!resource || !component) return undefined;
    const { name, version } = component;
    const versions = this.versionsOf(component);
    const rank = versions.indexOf(component);
    const key = `${versions[0].site} ${name}:${resource.module.name}:${resource.family}$${resource.file || baseName(path)}`;
    if (versions.length > 1) return { name: version, rank, key };
    return version === "" || component.isBranch ? undefined : { name: version, rank };
  }

  /** Returns the paths at which a resource could be, best first. `usualFamily` applies when the id names no family. */
  paths(id: ResourceId, from: Resource, usualFamily: string): string[] {
    const file = fileOf(id, from);
    const folders = FAMILY_FOLDERS.get(id.family ?? usualFamily) ?? [];
    return this.modulesMeant(id, from).flatMap((module) => folders.map((each) => `${module.folder}/${each}/${file}`));
  }

  /** Returns a path together with its equivalents in the other folders that make up the same component. */
  samePaths(path: string, { module: { root, component } }: Resource): string[] {
    if (!path.startsWith(`${root}/`)) return [];
    const otherRoots = component?.roots.filter((other) => other !== root) ?? [];
    return [path, ...otherRoots.map((other) => other + path.slice(root.length))];
  }

  /** Whether an id names a component or version that the library lacks, or a module that another repository may have. */
  isOutside(id: ResourceId, from: Resource): boolean {
    const component = this.componentMeant(id, from);
    if (component === undefined) return (id.component ?? id.version) !== undefined;
    return component.playbook?.hasOtherRepository === true && this.modulesMeant(id, from).length === 0;
  }

  addAliases(path: string, list: string): void {
    const page = this.resourceAt(path);
    for (const alias of page ? list.split(",") : []) {
      const id = parseResourceId(alias.trim().replace(/(?:\.adoc)?$/, ".adoc"));
      if (id && page) this.aliases.set(this.aliasKey(id, page), path);
    }
  }

  /** Returns the path of the page that lists this id in its `page-aliases`. */
  alias(id: ResourceId, from: Resource): string | undefined {
    return this.aliases.size === 0 || (id.family ?? "page") !== "page"
      ? undefined
      : this.aliases.get(this.aliasKey(id, from));
  }

  /** Returns the shortest id by which the resource `from` can name another one. */
  idOf({ module, family, file }: Resource, from: Resource, usualFamily: string): string {
    const [component, own] = [module.component, from.module.component];
    const isOther = component?.name !== own?.name;
    const needsVersion = component && (isOther ? component.rank > 0 : component.version !== own?.version);
    const inComponent = module.name === from.module.name ? "" : `${module.name}:`;
    const start = isOther ? `${component?.name}:${module.name.replace(/^ROOT$/, "")}:` : inComponent;
    return `${needsVersion ? `${component.version || "_"}@` : ""}${start}${family === usualFamily ? "" : `${family}$`}${file}`;
  }

  /** An alias may name a component, version or module that is no longer there. */
  private aliasKey(id: ResourceId, from: Resource): string {
    const component = this.componentMeant(id, from);
    const name = id.component ?? from.module.component?.name ?? from.module.root;
    return [name, component?.version ?? id.version ?? "", moduleName(id, from), fileOf(id, from)].join("\n");
  }

  /** An id without a version means the version of the file that uses it, or the latest if it names a component. */
  private componentMeant({ component: name, version }: ResourceId, from: Resource): Component | undefined {
    const own = from.module.component ?? undefined;
    if (name === undefined && version === undefined) return own;
    const all = this.byName.get(name ?? own?.name ?? "") ?? [];
    const ordered = [...all.filter(({ site }) => site === own?.site), ...all];
    if (version === undefined) return ordered[0];
    return ordered.find((each) => each.version === version) ?? ordered.find(({ isBranch }) => isBranch);
  }

  private modulesMeant(id: ResourceId, from: Resource): Module[] {
    const { root, component: own } = from.module;
    const meant = this.componentMeant(id, from);
    if (own !== null && meant === undefined) return [];
    const closeness = (module: Module) => (module.root === root ? 0 : module.component === meant ? 1 : 2);
    // Folders that were dropped one by one may still make up one component.
    const named = this.modulesByName.get(moduleKey(meant ?? null, root, moduleName(id, from))) ?? [];
    if (named.length === 1 && named[0].component === meant) return named;
    return named
      .filter(({ component }) => component === (meant ?? null) || !(component?.playbook && meant?.playbook))
      .sort((a, b) => closeness(a) - closeness(b));
  }

  private readonly moduleIn = memoize((folder: string): Module | null => {
    const parent = folderOf(folder);
    const outer = folder === "" ? null : this.moduleIn(parent);
    const root = baseName(parent) === "modules" ? folderOf(parent) : null;
    // Since Antora 3.2, a component without modules may have the folders of the families at its top.
    const isFamilyAtTop =
      this.byRoot.has(parent) && /^(?:pages|partials|examples|images|attachments)$/.test(baseName(folder));
    let module = outer;
    if (root !== null && (this.byRoot.has(root) || outer === null))
      module = { name: baseName(folder), folder, root, component: this.byRoot.get(root) ?? null };
    else if (isFamilyAtTop)
      module = { name: "ROOT", folder: parent, root: parent, component: this.byRoot.get(parent) ?? null };
    if (module !== null && module !== outer)
      append(this.modulesByName, moduleKey(module.component, module.root, module.name), module);
    return module;
  });
}

function moduleKey(component: Component | null, root: string, name: string): string {
  return component ? `${component.version}@${component.name}:${name}` : `${root}\n${name}`;
}

function moduleName({ module, component }: ResourceId, from: Resource): string {
  return module ?? (component === undefined ? from.module.name : "ROOT");
}

/** Returns an id's path within its family's folder. `..` cannot leave that folder, and `./` starts beside `from`. */
function fileOf({ file }: ResourceId, from: Resource): string {
  if (!file.includes("./") && !/^\/|\/\//.test(file)) return file;
  const steps: string[] = [];
  for (const step of (file.startsWith("./") ? `${folderOf(from.file)}/${file}` : file).split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** Whether Antora puts a resource into the site. An underscore hides a file, or all that is in a folder. */
export function isPublished({ family, file }: Resource): boolean {
  return (family === "page" || family === "image" || family === "attachment") && !/(?:^|\/)_/.test(file);
}

/** Returns a page's URL relative to the site's base, or null if Antora does not publish the resource as a page. */
export function antoraAddress(resource: Resource): string | null {
  const { module, family, file } = resource;
  const { component } = module;
  if (component === null || family !== "page" || !isPublished(resource)) return null;
  const folders = [component.name, component.segment, module.name].filter((step) => step !== "ROOT" && step !== "");
  const stem = [...folders, ...withoutEnding(file).split("/")].map(encodeURIComponent).join("/");
  const style = component.playbook?.urls.extensionStyle;
  if (style !== "drop" && style !== "indexify") return `${stem}.html`;
  return baseName(stem) === "index" ? stem.slice(0, -"index".length) : style === "drop" ? stem : `${stem}/`;
}
