// The Antora extension `adoc-explorer/antora`: adds the search box to a site before Antora writes it.

import { fileURLToPath } from "node:url";
import { readHtmlPage, textOfHtml } from "../html/read-page.ts";
import { BOX_FOLDER, type SiteComponent } from "../site/pages/format.ts";
import type { SitePage } from "../site/pages/publish-pages.ts";
import { causeOf } from "../util/faults.ts";
import { addressOf, boxFiles, hasBoxScript, scriptTag, wayToTop, withTag } from "./box-files.ts";

// Antora has no types of its own. These are the parts of its model that are used here.

interface NavEntry {
  /** As HTML. */
  readonly content?: string;
  readonly url?: string;
  readonly items?: readonly NavEntry[];
}

interface ComponentVersion {
  readonly version: string;
  readonly displayVersion: string;
  readonly title: string;
  readonly navigation?: readonly NavEntry[];
}

interface AntoraComponent {
  readonly name: string;
  readonly title: string;
  readonly latest: ComponentVersion;
  readonly versions: readonly ComponentVersion[];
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
    getComponentVersion(component: string, version: string): ComponentVersion;
  };
  readonly siteCatalog: { getFiles(): SiteFile[]; addFile(file: SiteFile): void };
}

interface GeneratorContext {
  on(event: "beforePublish", listener: (variables: Variables) => void): void;
  getLogger(name: string): { warn(message: string): void };
}

/** The bundle runs from dist-cli. */
const BUILT = fileURLToPath(new URL(/* @vite-ignore */ "box", import.meta.url));

export function register(this: GeneratorContext): void {
  const logger = this.getLogger("adoc-explorer");
  this.on("beforePublish", (variables) => addSearchBox(variables, (message) => logger.warn(message)));
}

function addSearchBox({ playbook, contentCatalog, siteCatalog }: Variables, warn: (message: string) => void): void {
  const read = ({ contents }: SiteFile, name: string) => {
    try {
      return readHtmlPage(contents, name);
    } catch (error) {
      warn(`Skipped ${name}: ${causeOf(error)}.`);
      return null;
    }
  };
  const trails = new Map<ComponentVersion, Map<string, string[]>>();
  const pages: SitePage[] = [];
  const tagged = new Map<SiteFile, Buffer>();
  for (const file of contentCatalog.getPages(({ out }) => out)) {
    const { out, pub, src, asciidoc } = file;
    const page = read(file, out.path);
    if (!page || page.isRedirect) continue;
    const place = { component: src.component, version: src.version, key: `${src.module}:${src.relative}` };
    if (!hasBoxScript(page))
      tagged.set(file, withTag(file.contents, page.scriptOffset, scriptTag(wayToTop(out.path), place)));
    if (page.isNoindex || ["noindex", "page-noindex"].some((name) => asciidoc?.attributes[name] !== undefined))
      continue;
    const version = contentCatalog.getComponentVersion(src.component, src.version);
    const inNav = trails.get(version) ?? trailsOf(version.navigation ?? []);
    trails.set(version, inNav);
    // Antora escapes nothing but the spaces in an address.
    const address = addressOf(pub.url.slice(1).replaceAll("%20", " "));
    const trail = [version.title, ...(inNav.get(pub.url) ?? [])].filter((title, at, all) => title !== all[at - 1]);
    pages.push({ ...page, path: out.path, address, trail, place });
  }
  if (pages.length === 0) {
    warn("The site has no search box, since it has no page that may be indexed.");
    return;
  }

  // A host shows the error page under any address, so its way to the script starts at the host's root.
  const errorFile = siteCatalog.getFiles().find(({ out }) => out?.path === "404.html");
  const errorPage = errorFile && read(errorFile, "404.html");
  if (errorPage && !hasBoxScript(errorPage)) {
    const top = new URL(playbook.site.url ?? "/", "http://site").pathname.replace(/\/?$/, "/");
    tagged.set(errorFile, withTag(errorFile.contents, errorPage.scriptOffset, scriptTag(top)));
  }
  const components = contentCatalog.getComponentsSortedBy("title").flatMap((component): SiteComponent[] => {
    const { name, title, latest } = component;
    const versions = [...new Set([latest, ...component.versions])]
      .filter((each) => trails.has(each))
      .map(({ version, displayVersion }) => ({ name: version, title: displayVersion }));
    return versions.length > 0 ? [{ name, title, versions }] : [];
  });
  for (const [name, bytes] of boxFiles(pages, components, BUILT))
    siteCatalog.addFile({ contents: Buffer.from(bytes), out: { path: `${BOX_FOLDER}/${name}` } });
  for (const [file, contents] of tagged) file.contents = contents;
}

/** By a page's address: the titles of the entries above the first that leads to it. */
function trailsOf(entries: readonly NavEntry[], above: string[] = [], trails = new Map<string, string[]>()) {
  for (const { content, url, items = [] } of entries) {
    const page = url?.replace(/#.*/, "");
    if (page && !trails.has(page)) trails.set(page, above);
    trailsOf(items, content && items.length > 0 ? [...above, textOfHtml(content)] : above, trails);
  }
  return trails;
}
