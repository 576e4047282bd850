// What `antora.yml` and a playbook say.

import { parse } from "yaml";
import { folderOf } from "../../asciidoc/files.ts";
import { isShallowYaml } from "../../asciidoc/yaml-depth.ts";
import { errorMessage } from "../../util/format.ts";
import type { BuildAttributes } from "../attributes.ts";
import { attributesFrom, mergeAttributes, splitBySoftness } from "../attributes.ts";
import { joinPath } from "../paths.ts";
import { BUILT_IN_SOURCE } from "../user-attributes.ts";

/** Several folders may make up one version of a component. */
export interface AntoraComponent {
  /** The folder that holds the `antora.yml`. */
  readonly root: string;
  readonly name: string;
  /** Empty for a component without versions. */
  readonly version: string;
  readonly isPrerelease: boolean;
  readonly navFiles: readonly string[];
  readonly attributes: BuildAttributes;
}

const OF_EVERY_PAGE = Object.entries({
  env: "site",
  "env-site": "",
  "site-gen": "antora",
  "site-gen-antora": "",
  attachmentsdir: "attachment$",
  examplesdir: "example$",
  partialsdir: "partial$",
});

/** It throws on a file that is not YAML, as the next function does. */
export function readComponent(path: string, text: string): AntoraComponent {
  const root = folderOf(path);
  const descriptor = parseYaml(text);
  const name = textAt(descriptor, "name");
  const version = textAt(descriptor, "version").replace(/^(?:master|true)$/, "");
  const builtIn = Object.entries({
    "page-component-name": name,
    "page-component-title": textAt(descriptor, "title") || name,
    "page-component-version": version,
    "page-component-display-version": textAt(descriptor, "display_version") || version,
    "page-version": version,
  });
  const { hard, soft } = declaredAttributes(path, descriptor);
  const nav = childOf(descriptor, "nav");
  return {
    root,
    name,
    version,
    isPrerelease: !/^(?:false)?$/.test(textAt(descriptor, "prerelease")),
    navFiles: (Array.isArray(nav) ? nav : []).flatMap((file) => joinPath(root, String(file)) ?? []),
    attributes: { hard, soft: mergeAttributes(attributesFrom(BUILT_IN_SOURCE, [...OF_EVERY_PAGE, ...builtIn]), soft) },
  };
}

export function readPlaybook(path: string, text: string): BuildAttributes {
  const playbook = parseYaml(text);
  const site = ["title", "url"].map((key) => [`site-${key}`, textAt(childOf(playbook, "site"), key)] as const);
  const { hard, soft } = declaredAttributes(path, playbook);
  return {
    hard,
    soft: mergeAttributes(
      attributesFrom(
        path,
        site.filter(([, value]) => value !== ""),
      ),
      soft,
    ),
  };
}

/** `~` unsets for good, and `false` until a page sets it. */
function declaredAttributes(path: string, file: unknown): BuildAttributes {
  const declared = childOf(childOf(file, "asciidoc"), "attributes");
  const entries = [...(declared instanceof Map ? declared : [])].flatMap(([name, value]): [string, string | null][] => {
    if (typeof name !== "string" || typeof value !== "string") return [];
    if (value === "false") return [[`${name}@`, null]];
    return [[name, value === "~" || value === "null" ? null : value]];
  });
  return splitBySoftness(path, entries);
}

function parseYaml(text: string): unknown {
  try {
    if (!isShallowYaml(text)) throw new Error("it nests too deeply");
    // The failsafe schema keeps `1.10` from becoming the number 1.1.
    return parse(text, { schema: "failsafe", mapAsMap: true, uniqueKeys: false, logLevel: "error" });
  } catch (error) {
    throw new Error(`it is not valid YAML: ${errorMessage(error).split("\n")[0].replace(/:$/, "")}`);
  }
}

function childOf(node: unknown, key: string): unknown {
  return node instanceof Map ? node.get(key) : undefined;
}

function textAt(node: unknown, key: string): string {
  const value = childOf(node, key);
  return typeof value === "string" && value !== "~" ? value : "";
}
