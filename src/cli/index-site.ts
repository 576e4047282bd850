// `adoc-explorer index`: adds the search box to a folder of built pages.

import fs from "node:fs";
import path from "node:path";
import { type HtmlPage, readHtmlPage } from "../html/read-page.ts";
import { BOX_CHUNKS, BOX_FOLDER, BOX_MANIFEST, BOX_SCRIPT, type SiteComponent } from "../site/pages/format.ts";
import type { SitePage } from "../site/pages/publish-pages.ts";
import { causeOf } from "../util/faults.ts";
import { plural } from "../util/format.ts";
import { compareNaturally, groupBy, unique } from "../util/lists.ts";
import { addressOf, boxFiles, CODE_FOLDER, hasBoxScript, scriptTag, wayToTop, withTag } from "./box-files.ts";
import { CommandError, errorCode } from "./command-error.ts";
import { findFolder, listFiles, type Warn } from "./folder.ts";
import { readPlainFile } from "./site-record.ts";
import { removeTemporaryFiles, replaceFile } from "./write-site.ts";

export interface IndexSiteOptions {
  /** The folder of the box's built code. */
  readonly built: string;
  /** Globs of the pages to leave alone. */
  readonly exclude?: readonly string[];
  readonly warn: Warn;
  onProgress?(step: string, done: number, total: number): void;
}

interface PageFile {
  readonly name: string;
  readonly page: HtmlPage;
}

/** A host shows it under any address, from where no relative one leads to the script. */
const ERROR_PAGE = "404.html";

/** Names that only the box gives to its files. */
const OWN_FILE = new RegExp(`^(?:${BOX_CHUNKS}/[a-z\\d-]+\\.bin|${CODE_FOLDER}/(?:results|lazy)-[\\w-]+\\.js)$`);

/** Returns a sentence on what it has done. Wherever it is stopped, each page is whole and each script finds an index. */
export function indexSite(folder: string, options: IndexSiteOptions): string {
  const root = findFolder(folder);
  const files = readPages(root, options).filter(({ page }) => !page.isRedirect);
  const indexed = files.filter(({ page }) => !page.isNoindex);
  if (indexed.length === 0) {
    throw new CommandError(
      files.length > 0
        ? `Every page in ${folder} is marked noindex, so there is nothing to search.`
        : `There are no HTML pages in ${folder}. Give the folder that Asciidoctor or Antora has written.`,
    );
  }
  const box = boxFiles(indexed.map(sitePageOf), componentsOf(indexed), options.built, options.onProgress);
  const out = path.join(root, BOX_FOLDER);
  try {
    refuseForeignFolder(out);
    removeTemporaryFiles(out, [...box.keys()]);
    for (const [name, bytes] of box) {
      const file = path.join(out, name);
      if (!readPlainFile(file)?.equals(bytes)) replaceFile(file, bytes);
    }
    for (const { name, location } of listFiles(out, options.warn))
      if (OWN_FILE.test(name) && !box.has(name)) fs.rmSync(location);
    removeTemporaryFiles(
      root,
      files.map(({ name }) => name),
    );
  } catch (error) {
    const code = errorCode(error);
    throw code ? new CommandError(`Cannot write to ${path.join(folder, BOX_FOLDER)} (${code}).`) : error;
  }
  const changed = files.filter((file) => !hasBoxScript(file.page) && addScript(root, file, options.warn));
  const added =
    changed.length > 0 ? `Added the search box to ${plural(changed.length, "page")}.` : "No page was changed.";
  return `Indexed ${plural(indexed.length, "page")} into ${path.join(folder, BOX_FOLDER)}. ${added}`;
}

function readPages(root: string, { exclude, warn, onProgress }: IndexSiteOptions): PageFile[] {
  // What a link such as `latest` leads to is read under its own name.
  const found = [...listFiles(root, warn, exclude)].filter(
    ({ name, location }) => /\.html?$/i.test(name) && name !== ERROR_PAGE && location === path.join(root, name),
  );
  return found.flatMap(({ name, location }, at) => {
    onProgress?.("Reading", at, found.length);
    try {
      return { name, page: readHtmlPage(fs.readFileSync(location), path.parse(name).name) };
    } catch (error) {
      warn(`Skipped ${name}: ${errorCode(error) ? `it cannot be read (${errorCode(error)})` : causeOf(error)}.`);
      return [];
    }
  });
}

function sitePageOf({ name, page }: PageFile): SitePage {
  const { breadcrumbs, component } = page;
  const trail = component || breadcrumbs.at(-1) === page.title ? breadcrumbs.slice(0, -1) : breadcrumbs;
  // Antora's paths are the component's name, the version if it has one, and the page.
  const steps = name.split("/");
  const start = steps.indexOf(component?.name ?? "") + 1;
  const isUnnamed = component?.version === "" || component?.version === "master";
  const key = steps.slice(isUnnamed ? start : start + 1).join("/") || name;
  const place = component ? { component: component.name, version: component.version, key } : undefined;
  return { ...page, path: name, address: addressOf(name), trail, place };
}

/** Pages do not say which version is the latest. As for Antora, one without a name is, and then the highest. */
function componentsOf(files: readonly PageFile[]): SiteComponent[] {
  const all = files.flatMap(({ page }) => page.component ?? []);
  return groupBy(all, ({ name }) => name).map((group) => ({
    name: group[0].name,
    title: group[0].title,
    versions: unique(group.map(({ version }) => version))
      .sort((a, b) => Number(!b) - Number(!a) || compareNaturally(b, a))
      .map((name) => ({ name, title: name || "default" })),
  }));
}

function refuseForeignFolder(out: string): void {
  const kind = fs.lstatSync(out, { throwIfNoEntry: false });
  if (!kind) return;
  const isOwn = (name: string) => [BOX_CHUNKS, CODE_FOLDER, BOX_MANIFEST, BOX_SCRIPT].includes(name) || name[0] === ".";
  const names = kind.isDirectory() ? fs.readdirSync(out) : null;
  // The chunks are written first, so even a run that was cut short has left their folder.
  if (!names?.every(isOwn) || (names.some((name) => name[0] !== ".") && !names.includes(BOX_CHUNKS)))
    throw new CommandError(`${out} is where the index goes, but holds something else. Move it away.`);
}

function addScript(root: string, file: PageFile, warn: Warn): boolean {
  const location = path.join(root, file.name);
  try {
    const tag = scriptTag(wayToTop(file.name), sitePageOf(file).place);
    replaceFile(location, withTag(fs.readFileSync(location), file.page.scriptOffset, tag), fs.statSync(location).mode);
    return true;
  } catch (error) {
    if (!errorCode(error)) throw error;
    warn(`${file.name} has no search box: it cannot be written (${errorCode(error)}).`);
    return false;
  }
}
