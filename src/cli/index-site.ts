// `adoc-explorer index` adds the search box to a folder of built pages.

import fs from "node:fs";
import path from "node:path";
import { type HtmlPage, readHtmlPage } from "../html/read-page.ts";
import { withoutCopies } from "../site/pages/canonical.ts";
import { BOX_CHUNKS, BOX_FOLDER, BOX_MANIFEST, BOX_SCRIPT } from "../site/pages/format.ts";
import type { SitePage } from "../site/pages/site-page.ts";
import { SITE_META } from "../site/site-info.ts";
import { causeOf, Fault } from "../util/faults.ts";
import { plural } from "../util/format.ts";
import { NOTICES_FILE } from "../util/notices-file.ts";
import { addScript } from "./add-script.ts";
import type { BoxOptions } from "./box-files.ts";
import {
  addressOf,
  BOOST_META,
  boostOf,
  boxFiles,
  CODE_FOLDER,
  hasBoxScript,
  scriptTag,
  wayToTop,
} from "./box-files.ts";
import { versionsOf } from "./built-versions.ts";
import { CommandError, cannotRead, errorCode } from "./command-error.ts";
import { findFolder, listFiles, type Warn } from "./folder.ts";
import { digest, readPlainFile } from "./site-record.ts";
import { removeTemporaryFiles, replaceFile } from "./write-site.ts";

export interface IndexSiteOptions extends BoxOptions {
  /** Globs of the pages to leave alone. */
  readonly exclude?: readonly string[];
  readonly warn: Warn;
}

interface PageFile {
  readonly name: string;
  readonly digest: string;
  readonly page: HtmlPage;
}

/** A host shows this page under any address, so no relative address in it could lead to the script. */
const ERROR_PAGE = "404.html";

/** Matches the names that only the box gives to its files. */
const OWN_FILE = new RegExp(`^(?:${BOX_CHUNKS}/[a-z\\d-]+\\.bin|${CODE_FOLDER}/(?:results|lazy)-[\\w-]+\\.js)$`);

/**
 * Returns a summary of what was done. The index is written before any page, so wherever a run is stopped, each script
 * finds an index. If some pages cannot be written, it still does the others, and then throws a `CommandError`.
 */
export function indexSite(folder: string, options: IndexSiteOptions): string {
  const { warn } = options;
  const root = findFolder(folder);
  // The page of a site from `build` is a search page itself, and the next build refuses to replace it if it was edited.
  const files = readPages(root, options).filter(({ page }) => !page.isRedirect && !page.meta.has(SITE_META));
  const { components, places } = versionsOf(files);
  const allowed = files.flatMap((file) => (file.page.isNoindex ? [] : sitePageOf(file, places.get(file.name), warn)));
  if (allowed.length === 0) {
    throw new CommandError(
      files.length > 0
        ? `Every page in ${folder} is marked noindex, so there is nothing to search.`
        : `There are no HTML pages in ${folder}. Give the folder that Asciidoctor or Antora has written.`,
    );
  }
  const pages = withoutCopies(allowed);
  const box = boxFiles({ pages, components, languages: files.map(({ page }) => page.lang) }, options);
  try {
    writeBox(path.join(root, BOX_FOLDER), box, warn);
    const names = files.map(({ name }) => name);
    removeTemporaryFiles(root, names);
  } catch (error) {
    const code = errorCode(error);
    throw code ? new CommandError(`Cannot write to ${path.join(folder, BOX_FOLDER)} (${code}).`) : error;
  }

  let [changed, failed] = [0, 0];
  for (const { name, digest, page } of files.filter(({ page }) => !hasBoxScript(page))) {
    try {
      const tag = scriptTag(wayToTop(name), places.get(name));
      if (addScript(path.join(root, name), tag, { digest, scriptOffset: page.scriptOffset })) changed++;
    } catch (error) {
      if (!errorCode(error) && !(error instanceof Fault)) throw error;
      const cause = error instanceof Fault ? causeOf(error) : `it cannot be written (${errorCode(error)})`;
      warn(`${name} has no search box: ${cause}.`);
      failed++;
    }
  }
  const copies = allowed.length - pages.length;
  const summary = [
    `Indexed ${plural(pages.length, "page")} into ${path.join(folder, BOX_FOLDER)}.`,
    ...(copies > 0 ? [`Left out ${plural(copies, "page")} whose canonical link names another.`] : []),
    changed > 0 ? `Added the search box to ${plural(changed, "page")}.` : "No page was changed.",
  ].join(" ");
  if (failed > 0) throw new CommandError(`The search box could not be added to ${plural(failed, "page")}. ${summary}`);
  return summary;
}

function readPages(root: string, { exclude, warn, onProgress }: IndexSiteOptions): PageFile[] {
  // Pages behind a symbolic link such as `latest` are read only under their real names.
  const found = [...listFiles(root, warn, exclude)].filter(
    ({ name, location }) => /\.html?$/i.test(name) && name !== ERROR_PAGE && location === path.join(root, name),
  );
  return found.flatMap(({ name, location }, at) => {
    onProgress?.("Reading", at, found.length);
    try {
      const bytes = fs.readFileSync(location);
      return { name, page: readHtmlPage(bytes, path.parse(name).name), digest: digest(bytes) };
    } catch (error) {
      warn(`Skipped ${name}: ${errorCode(error) ? cannotRead(error) : causeOf(error)}.`);
      return [];
    }
  });
}

function sitePageOf({ name, page }: PageFile, place: SitePage["place"], warn: Warn): SitePage {
  const { breadcrumbs, component, meta } = page;
  const trail = component || breadcrumbs.at(-1) === page.title ? breadcrumbs.slice(0, -1) : breadcrumbs;
  const boost = boostOf(meta.get(BOOST_META), name, warn);
  return { ...page, path: name, address: addressOf(name), trail, place, boost };
}

/** Writes the files that have changed into the box's folder `out`, and then removes those of an earlier index. */
function writeBox(out: string, box: ReadonlyMap<string, Uint8Array>, warn: Warn): void {
  refuseForeignFolder(out);
  removeTemporaryFiles(out, [...box.keys()]);
  for (const [name, bytes] of box) {
    const file = path.join(out, name);
    if (!readPlainFile(file)?.equals(bytes)) replaceFile(file, bytes);
  }
  for (const { name, location } of listFiles(out, warn))
    if (OWN_FILE.test(name) && !box.has(name)) fs.rmSync(location, { force: true });
}

function refuseForeignFolder(out: string): void {
  const kind = fs.lstatSync(out, { throwIfNoEntry: false });
  if (!kind) return;
  const isOwn = (name: string) =>
    [BOX_CHUNKS, CODE_FOLDER, BOX_MANIFEST, BOX_SCRIPT, NOTICES_FILE].includes(name) || name[0] === ".";
  const names = kind.isDirectory() ? fs.readdirSync(out) : null;
  // The chunks are written first, so even a run that was cut short has left their folder.
  if (!names?.every(isOwn) || (names.some((name) => name[0] !== ".") && !names.includes(BOX_CHUNKS)))
    throw new CommandError(`${out} is where the index goes, but holds something else. Move it away.`);
}
