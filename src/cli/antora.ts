// The Antora extension `adoc-explorer/antora` adds the search box to a site before Antora writes it.

import { fileURLToPath } from "node:url";
import { readHtmlPage, textOfHtml } from "../html/read-page.ts";
import { Exclusions } from "../project-file/exclusions.ts";
import { parseProjectFile } from "../project-file/parse.ts";
import type { ProjectFileSettings } from "../project-file/settings.ts";
import { withoutCopies } from "../site/pages/canonical.ts";
import { BOX_FOLDER, type SiteComponent } from "../site/pages/format.ts";
import type { SitePage } from "../site/pages/site-page.ts";
import { causeOf } from "../util/faults.ts";
import { cached } from "../util/memoize.ts";
import { addressOf, BOOST_META, boostOf, boxFiles, hasBoxScript, scriptTag, wayToTop, withTag } from "./box-files.ts";
import type { Warn } from "./folder.ts";

// Antora has no types of its own. These are the parts of its model that are used here.

interface NavEntry {
  /** The entry's title, as HTML. */
  readonly content?: string;
  readonly url?: string;
  readonly items?: readonly NavEntry[];
}

interface AntoraVersion {
  readonly version: string;
  readonly displayVersion: string;
  readonly title: string;
  readonly navigation?: readonly NavEntry[];
}

interface AntoraComponent {
  readonly name: string;
  readonly title: string;
  readonly latest: AntoraVersion;
  readonly versions: readonly AntoraVersion[];
}

interface SiteFile {
  contents: Buffer;
  readonly out?: { readonly path: string };
}

interface AntoraPage extends SiteFile {
  readonly out: { readonly path: string };
  readonly pub: { readonly url: string };
  readonly src: Readonly<Record<"component" | "version" | "module" | "relative", string>>;
  readonly asciidoc?: { readonly attributes: Readonly<Record<string, unknown>> };
}

interface Variables {
  readonly playbook: { readonly site: { readonly url?: string } };
  readonly contentCatalog: {
    getPages(filter: (page: SiteFile) => unknown): AntoraPage[];
    getComponentsSortedBy(property: "title"): AntoraComponent[];
    getComponentVersion(component: string, version: string): AntoraVersion;
  };
  readonly siteCatalog: { getFiles(): SiteFile[]; addFile(file: SiteFile): void };
}

interface GeneratorContext {
  on(event: "beforePublish", listener: (variables: Variables) => void): void;
  getLogger(name: string): { warn(message: string): void };
}

/** The bundle runs from dist-cli. */
const BUILT = fileURLToPath(new URL(/* @vite-ignore */ "box", import.meta.url));

/** Antora passes the context as `this` only if the parameter is destructured, so it must stay in this form. */
export function register(this: GeneratorContext, { config }: { config: object }): void {
  const logger = this.getLogger("adoc-explorer");
  const warn = (message: string) => logger.warn(message);
  const settings = readOptions(config, warn);
  this.on("beforePublish", (variables) => addSearchBox(variables, settings, warn));
}

/** The options are the keys of a project file. A wrong value stops the build, and an unknown key gets a warning. */
function readOptions(config: object, warn: Warn): ProjectFileSettings {
  // Antora has lower-cased the keys.
  const restoreCase = (key: string) => ["projectSettings", "savedSearches"].find((each) => each.toLowerCase() === key);
  const options = Object.entries(config).map(([key, value]) => [restoreCase(key) ?? key, value]);
  const { settings, errors, warnings } = parseProjectFile(JSON.stringify(Object.fromEntries(options)));
  const describe = ({ message }: { message: string }) => `In the options of adoc-explorer/antora, ${message}`;
  for (const warning of warnings) warn(describe(warning));
  if (errors.length > 0) throw new Error(errors.map(describe).join("\n"));
  return settings;
}

function addSearchBox(variables: Variables, settings: ProjectFileSettings, warn: Warn): void {
  const { playbook, contentCatalog, siteCatalog } = variables;
  const exclusions = new Exclusions(settings.exclude ?? []);
  const languages: (string | null)[] = [];
  const read = ({ contents }: SiteFile, name: string) => {
    try {
      return readHtmlPage(contents, name);
    } catch (error) {
      warn(`Skipped ${name}: ${causeOf(error)}.`);
      return null;
    }
  };
  const trails = new Map<AntoraVersion, Map<string, string[]>>();
  const pages: SitePage[] = [];
  const tagged = new Map<SiteFile, Buffer>();
  for (const file of contentCatalog.getPages(({ out }) => out)) {
    const { out, pub, src, asciidoc } = file;
    const page = exclusions.has(out.path) ? null : read(file, out.path);
    if (!page || page.isRedirect) continue;
    languages.push(page.lang);
    const place = { component: src.component, version: src.version, key: `${src.module}:${src.relative}` };
    if (!hasBoxScript(page))
      tagged.set(file, withTag(file.contents, page.scriptOffset, scriptTag(wayToTop(out.path), place)));
    if (page.isNoindex || ["noindex", "page-noindex"].some((name) => asciidoc?.attributes[name] !== undefined))
      continue;
    const version = contentCatalog.getComponentVersion(src.component, src.version);
    const inNav = cached(trails, version, () => trailsOf(version.navigation ?? []));
    // Antora escapes nothing but the spaces in an address.
    const address = addressOf(pub.url.slice(1).replaceAll("%20", " "));
    const trail = [version.title, ...(inNav.get(pub.url) ?? [])].filter((title, at, all) => title !== all[at - 1]);
    const boost = boostOf(asciidoc?.attributes["page-search-boost"] ?? page.meta.get(BOOST_META), out.path, warn);
    pages.push({ ...page, path: out.path, address, trail, place, boost });
  }
  const errorFile = siteCatalog.getFiles().find(({ out }) => out?.path === "404.html" && !exclusions.has(out.path));
  for (const glob of exclusions.unmatchedGlobs())
    warn(`The excluded glob "${glob}" matches no page. It applies to paths in the built site, such as "api/1.0/**".`);
  if (pages.length === 0) {
    warn("The site has no search box, since it has no page that may be indexed.");
    return;
  }

  // A host shows the error page under any address, so its link to the script must start at the host's root.
  const errorPage = errorFile && read(errorFile, "404.html");
  if (errorPage && !hasBoxScript(errorPage)) {
    const top = new URL(playbook.site.url ?? "/", "http://site").pathname.replace(/\/?$/, "/");
    tagged.set(errorFile, withTag(errorFile.contents, errorPage.scriptOffset, scriptTag(top)));
  }
  const components = contentCatalog
    .getComponentsSortedBy("title")
    .map(({ name, title, latest, versions }): SiteComponent => {
      const ordered = [...new Set([latest, ...versions])];
      return { name, title, versions: ordered.map((each) => ({ name: each.version, title: each.displayVersion })) };
    });
  const site = { pages: withoutCopies(pages), components, languages };
  for (const [name, bytes] of boxFiles(site, { ...settings, built: BUILT }))
    siteCatalog.addFile({ contents: Buffer.from(bytes), out: { path: `${BOX_FOLDER}/${name}` } });
  for (const [file, contents] of tagged) file.contents = contents;
}

/** Maps each page's address to the titles above the first nav entry that links to it. */
function trailsOf(entries: readonly NavEntry[], above: string[] = [], trails = new Map<string, string[]>()) {
  for (const { content, url, items = [] } of entries) {
    const page = url?.replace(/#.*/, "");
    if (page && !trails.has(page)) trails.set(page, above);
    trailsOf(items, content && items.length > 0 ? [...above, textOfHtml(content)] : above, trails);
  }
  return trails;
}
