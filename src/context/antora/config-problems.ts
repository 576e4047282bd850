// Checks the `antora.yml` files and the playbooks: that they can be parsed, and that the files they name exist.

import type { Builds } from "../builds/builds.ts";
import { type ContextFile, isModuleContent } from "../files.ts";
import { inFolder } from "../paths.ts";
import type { FoundProblem } from "../problem.ts";
import { uncheckedProblem } from "../problem-finder.ts";
import { isPublished, parseResourceId, type Resource } from "./catalog.ts";
import type { Component } from "./components.ts";

/** Returns the problems, and the paths of the pages that the components and sites start at. */
export function checkAntoraConfig(builds: Builds, files: ReadonlyMap<string, ContextFile>) {
  const { antora, descriptors, playbooks, brokenAntoraFiles } = builds;
  const startPages = new Set<string>();
  const problems = brokenAntoraFiles.map(({ path, message }): FoundProblem => {
    const line = Number(/at line (\d+)/.exec(message)?.[1] ?? 1);
    return { path, line, column: 1, kind: "unreadable", target: path.slice(path.indexOf("/") + 1), message };
  });

  /** The parsers keep no positions, so a value is located by searching for it after its key. */
  const placeOf = (path: string, key: RegExp, target: string) => {
    const text = files.get(path)?.text ?? "";
    const keyStart = Math.max(0, text.search(key));
    const lines = text.slice(0, Math.max(keyStart, text.indexOf(target, keyStart))).split("\n");
    return { path, line: lines.length, column: lines[lines.length - 1].length + 1, target };
  };
  const findPage = (target: string, component: Component): string | null | "elsewhere" => {
    const [root] = component.roots;
    const from: Resource = { module: { name: "ROOT", folder: root, root, component }, family: "page", file: "" };
    const id = parseResourceId(target.replace(/(?:\.adoc)?$/, ".adoc"));
    if (id === null) return null;
    const isPage = (path: string) => {
      const resource = files.has(path) && antora.resourceAt(path);
      return resource && resource.family === "page" && isPublished(resource);
    };
    // Antora looks for a start page before it has read any aliases.
    const page = antora.paths(id, from, "page").find(isPage);
    if (page !== undefined) startPages.add(page);
    return page ?? (antora.isOutside(id, from) ? "elsewhere" : null);
  };
  const report = (problem: FoundProblem, mayBeElsewhere: boolean) =>
    problems.push(mayBeElsewhere ? uncheckedProblem(problem, "the build may take it from elsewhere") : problem);
  const checkStartPage = (path: string, target: string, component: Component, hasCollector = false) => {
    const page = findPage(target, component);
    if (page !== null && page !== "elsewhere") return;
    const message = `There is no page ${target} to start at.`;
    const place = placeOf(path, /start[_-]page/, target);
    report({ ...place, kind: "xref", message, missing: "file" }, hasCollector || page === "elsewhere");
  };

  const byRoot = new Map(antora.components.flatMap((component) => component.roots.map((root) => [root, component])));
  for (const { root, navFiles, startPage, hasCollector } of descriptors) {
    const path = inFolder(root, "antora.yml");
    const component = byRoot.get(root);
    if (!component || isModuleContent(path)) continue;
    if (startPage === undefined) findPage("index.adoc", component);
    else checkStartPage(path, startPage, component, hasCollector);
    for (const nav of navFiles) {
      const target = nav.slice(inFolder(root, "").length);
      if (component.roots.some((each) => files.has(inFolder(each, target)))) continue;
      const module = /^modules\/([^/]+)\//.exec(target)?.[1];
      const isElsewhere = module !== undefined && findPage(`${module}:nav.adoc`, component) === "elsewhere";
      const message = `There is no nav file ${target}.`;
      const place = placeOf(path, /^nav\b/m, target);
      report({ ...place, kind: "include", message, missing: "file" }, hasCollector || isElsewhere);
    }
  }
  for (const playbook of playbooks) {
    const component = antora.components.find((each) => each.playbook === playbook);
    if (component && playbook.startPage) checkStartPage(playbook.path, playbook.startPage, component);
  }
  return { problems, startPages };
}
