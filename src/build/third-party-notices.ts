// Collects the licences of the packages that a build bundles. Vite's own `build.license` sees only the main bundle,
// and so misses the packages of the workers and of the search box.

import fs from "node:fs";
import path from "node:path";
import type { Plugin, Rolldown } from "vite";
import { NOTICES_FILE } from "../util/notices-file.ts";

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/;
const INLINED_MODULE = /^\/\/#region .*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//gm;
const LICENCE_FILE = /^(?:licen[cs]e|copying|notice|third[-_]?party)/i;
const RULE = "=".repeat(80);

/** Returns the folders of the packages that the chunks of a build were made from. */
export function bundledPackages(files: Iterable<Rolldown.OutputChunk | Rolldown.OutputAsset>): string[] {
  return [...files]
    .flatMap((file) => (file.type === "chunk" ? file.moduleIds : []))
    .map((id) => id.replace("\0", "").replaceAll("\\", "/"))
    .flatMap((id) => PACKAGE_FOLDER.exec(id)?.flatMap((folder) => [folder, ...inlinedPackages(id)]) ?? []);
}

/**
 * Finds the packages that a dependency has bundled into one of its own files, as the protocol SDK has. Their licences
 * are read from our own copies, so the build fails until they are installed.
 */
function inlinedPackages(file: string): string[] {
  const code = file.endsWith(".mjs") && fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
  return Array.from(code.matchAll(INLINED_MODULE), ([, name]) => path.resolve("node_modules", name));
}

/** Returns the text of a notices file for these package folders. */
export function noticesOf(folders: Iterable<string>): string {
  const notices = new Set(Array.from(new Set(folders), noticeOf).sort());
  const opening = "AsciiDoc Explorer is licensed under Apache-2.0. The files here also hold code of these packages.\n";
  return [opening, ...notices].join(`\n${RULE}\n`);
}

function noticeOf(folder: string): string {
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const { name, version, license, author, authors = [] } = manifest;
  const texts = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => fs.readFileSync(path.join(folder, entry.name), "utf8").trim());
  if (texts.length === 0 && typeof license !== "string") throw new Error(`${name} is bundled, but states no licence.`);
  const names = [author ?? [], authors].flat().map((person) => person.name ?? person);
  const fallback = `By ${names.join(", ")}.\nThe package ships no licence file. See https://spdx.org/licenses/${license}.html`;
  return `${name} ${version} (${license ?? "see below"})\n\n${texts.join("\n\n") || fallback}\n`;
}

/** Adds the packages of a nested build, such as a worker's, to `packages`. */
export function collectPackages(packages: Set<string>): Plugin {
  return {
    name: "collect-packages",
    generateBundle(_options, bundle) {
      for (const folder of bundledPackages(Object.values(bundle))) packages.add(folder);
    },
  };
}

/** Writes the notices of this build's packages and of those that its nested builds have added to `nested`. */
export function thirdPartyNotices(nested: ReadonlySet<string>): Plugin {
  return {
    name: "third-party-notices",
    generateBundle(_options, bundle) {
      const source = noticesOf([...nested, ...bundledPackages(Object.values(bundle))]);
      this.emitFile({ type: "asset", fileName: NOTICES_FILE, source });
    },
  };
}
