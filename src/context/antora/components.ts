// Combines the `antora.yml` files and the playbooks into component versions, each with the attributes that Antora gives
// it.

import { folderOf } from "../../asciidoc/files.ts";
import { groupBy, unique } from "../../util/lists.ts";
import { type Attribute, attributesFrom, type BuildAttributes, expandValue, mergeAttributes } from "../attributes.ts";
import { inFolder, joinPath } from "../paths.ts";
import { BUILT_IN_SOURCE } from "../user-attributes.ts";
import { type Playbook, playbookFor } from "./playbook.ts";
import { compareVersions } from "./versions.ts";
import { childOf, type DeclaredAttributes, declaredAttributes, listAt, parseConfig, textAt } from "./yaml.ts";

/** The contents of one `antora.yml`, which Antora calls a component version descriptor. */
export interface Descriptor {
  readonly root: string;
  readonly name: string;
  readonly title?: string;
  /** The version is null when Antora takes it from the Git branch, which a folder does not show. */
  readonly version: string | null;
  readonly displayVersion?: string;
  /** A string is the label that follows a prerelease's version, such as "Beta". */
  readonly prerelease: boolean | string;
  readonly navFiles: readonly string[];
  readonly startPage?: string;
  /** True if Antora's Collector extension adds generated files to the component. */
  readonly hasCollector: boolean;
  readonly attributes: DeclaredAttributes;
}

/** One version of a component in one site. Several folders may make it up. */
export interface Component {
  readonly name: string;
  readonly title: string;
  /** The version is empty for an unversioned component. */
  readonly version: string;
  /** Whether `version` is only assumed, since it is the name of a branch. */
  readonly isBranch: boolean;
  readonly isPrerelease: boolean;
  readonly roots: readonly string[];
  readonly navFiles: readonly string[];
  /** Identifies the site: the path of the playbook, or the dropped folder if there is no playbook. */
  readonly site: string;
  readonly playbook: Playbook | null;
  /** The latest version in the site has rank 0. The others follow, newest first, and prereleases come last. */
  readonly rank: number;
  /** The segment that stands for the version in URLs. It may be empty, or a symbolic name such as "current". */
  readonly segment: string;
  readonly attributes: BuildAttributes;
}

const USUAL_BRANCH = "main";

const SITE_DEFAULTS: DeclaredAttributes = Object.entries({
  env: "site",
  "env-site": "",
  "site-gen": "antora",
  "site-gen-antora": "",
  "attribute-missing": "warn",
  icons: "font",
  sectanchors: "",
  "source-highlighter": "highlight.js",
});

/** Throws if the text is not valid YAML. */
export function readDescriptor(path: string, text: string): Descriptor {
  const root = folderOf(path);
  const file = parseConfig(path, text);
  const version = childOf(file, "version");
  return {
    root,
    name: textAt(file, "name") ?? "",
    title: textAt(file, "title"),
    version: version === true || version instanceof Map ? null : (textAt(file, "version") ?? ""),
    displayVersion: textAt(file, "display_version"),
    prerelease: textAt(file, "prerelease") ?? childOf(file, "prerelease") === true,
    navFiles: listAt(file, "nav").flatMap((nav) => joinPath(root, String(nav)) ?? []),
    startPage: textAt(file, "start_page"),
    hasCollector: childOf(file, "ext", "collector") !== undefined,
    attributes: declaredAttributes(file),
  };
}

export function componentsOf(descriptors: readonly Descriptor[], playbooks: readonly Playbook[]): Component[] {
  const placed = descriptors.map((descriptor) => {
    const { playbook = null, branch = USUAL_BRANCH } = playbookFor(descriptor.root, playbooks) ?? {};
    const site = playbook?.path ?? descriptor.root.split("/")[0];
    const { version } = descriptor;
    return { ...descriptor, playbook, site, version: version ?? branch, isBranch: version === null };
  });
  return groupBy(placed, ({ site, name }) => `${site}\n${name}`).flatMap((ofName) => {
    const versions = groupBy(ofName, ({ version }) => version)
      .map((parts) => ({ parts, ...parts[0], prerelease: parts.find((part) => part.prerelease)?.prerelease ?? false }))
      .sort((a, b) => compareVersions(a.version, b.version));
    const ranked = versions.toSorted((a, b) => Number(Boolean(a.prerelease)) - Number(Boolean(b.prerelease)));
    const [latest] = ranked;
    // A prerelease with a name is newer than every other named version.
    const isNamed = ({ version }: typeof latest) => !/^(?:v?\d|$)/.test(version);
    const newest = (isNamed(versions[0]) && versions.find((each) => each.prerelease && isNamed(each))) || versions[0];
    const latestPrerelease = newest.prerelease ? newest : undefined;
    const titleOf = ({ parts, name }: typeof latest) => parts.findLast(({ title }) => title)?.title ?? name;
    return ranked.map((each, rank): Component => {
      const { parts, name, version, prerelease, playbook } = each;
      const isLabelSpaced = version !== "" && !/^[-.]/.test(String(prerelease));
      const label = typeof prerelease === "string" ? (isLabelSpaced ? " " : "") + prerelease : "";
      const prereleaseSegment = each === latestPrerelease ? playbook?.urls.latestPrerelease : undefined;
      const symbolicSegment = each === latest ? playbook?.urls.latest : prereleaseSegment;
      const builtIn = attributesFrom(BUILT_IN_SOURCE, [
        ...Object.entries({
          attachmentsdir: "attachment$",
          examplesdir: "example$",
          partialsdir: "partial$",
          imagesdir: "_images",
          "page-component-name": name,
          "page-component-title": titleOf(latest),
          "page-component-version": version,
          "page-component-display-version":
            parts.findLast((part) => part.displayVersion)?.displayVersion ?? (version + label || "default"),
          "page-component-latest-version": latest.version,
          "page-version": version,
        }),
        ["page-component-version-is-latest", each === latest ? "" : null],
      ]);
      const { hard, soft } = collate(playbook, parts);
      return {
        name,
        title: titleOf(each),
        version,
        isBranch: each.isBranch,
        isPrerelease: Boolean(prerelease),
        roots: parts.map(({ root }) => root),
        navFiles: unique(parts.flatMap(({ navFiles }) => navFiles)),
        site: each.site,
        playbook,
        rank,
        segment: version === "" || version === "master" ? "" : (symbolicSegment ?? version),
        attributes: { hard: mergeAttributes(hard, builtIn), soft },
      };
    });
  });
}

/**
 * Merges a component's attributes over its playbook's. The component may refer to any value, but change only soft ones.
 */
function collate(playbook: Playbook | null, parts: readonly Descriptor[]): BuildAttributes {
  const hard = new Map<string, Attribute>();
  const soft = new Map<string, Attribute>();
  const add = (source: string, declared: DeclaredAttributes, locked: ReadonlySet<string>) => {
    for (const [written, text] of declared) {
      const name = written.replace(/[!@]/g, "").toLowerCase();
      if (locked.has(name)) continue;
      const lookUp = (other: string) => (hard.get(other) ?? soft.get(other))?.value ?? undefined;
      const expanded = typeof text === "string" && !written.includes("!") ? expandValue(text, lookUp) : null;
      const isSoft = text === false || written.endsWith("@") || (typeof text === "string" && text.endsWith("@"));
      (isSoft ? hard : soft).delete(name);
      (isSoft ? soft : hard).set(name, { value: expanded?.replace(/@$/, "") ?? null, source });
    }
  };
  add(BUILT_IN_SOURCE, SITE_DEFAULTS, new Set());
  if (playbook) add(playbook.path, playbook.attributes, new Set());
  const locked = new Set(hard.keys());
  for (const { root, attributes } of parts) add(inFolder(root, "antora.yml"), attributes, locked);
  return { hard, soft };
}
