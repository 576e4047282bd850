// Works out an Antora site's components and versions from its built pages, for `index`, which has no playbook.
//
// A page names its component and version, but not which version is the latest, nor which pages are the same page in
// several versions. Its path tells: `component/version/module/page.html`. A playbook can rename the folder of the latest
// version, as to `latest`, or leave it out.

import { compareVersions } from "../context/antora/versions.ts";
import type { HtmlPage } from "../html/read-page.ts";
import type { SiteComponent } from "../site/pages/format.ts";
import type { SitePage } from "../site/pages/site-page.ts";
import { groupBy } from "../util/lists.ts";

/** A version whose folder has one of these names is the latest. The empty name stands for no folder. */
const LATEST_FOLDERS = ["", "latest", "current", "stable"];

interface VersionedPage extends NonNullable<HtmlPage["component"]> {
  readonly file: string;
  /** The part of the path after the component's folder. */
  readonly rest: string;
}

/** Returns the components, and the place of each page that belongs to one, by the path of its file. */
export function versionsOf(files: readonly { readonly name: string; readonly page: HtmlPage }[]) {
  const pages = files.flatMap(({ name: file, page: { component } }): VersionedPage[] => {
    const steps = file.split("/");
    return component ? [{ ...component, file, rest: steps.slice(steps.indexOf(component.name) + 1).join("/") }] : [];
  });
  const places = new Map<string, SitePage["place"]>();
  const components = groupBy(pages, ({ name }) => name).map((ofComponent): SiteComponent => {
    const versions = groupBy(ofComponent, ({ version }) => version).map((own) => {
      const folder = folderOfVersion(own, ofComponent);
      for (const { file, name, version, rest } of own)
        places.set(file, { component: name, version, key: rest.slice(folder ? folder.length + 1 : 0) });
      return { ...own[0], isLatest: LATEST_FOLDERS.includes(folder) };
    });
    versions.sort((a, b) => Number(b.isLatest) - Number(a.isLatest) || compareVersions(a.version, b.version));
    const [{ name, title }] = versions;
    return { name, title, versions: versions.map(({ version }) => ({ name: version, title: version || "default" })) };
  });
  return { components, places };
}

/** Returns the name of the folder that stands for the version of the pages `own`, or "" if they have none. */
function folderOfVersion(own: readonly VersionedPage[], ofComponent: readonly VersionedPage[]): string {
  const [{ version, rest }] = own;
  const [folder] = rest.split("/");
  if (version === "" || !own.every((page) => page.rest.startsWith(`${folder}/`))) return "";
  if (folder === version) return folder;
  // A folder that another version has inside its own folder is a module.
  const isModule = ofComponent.some((page) => page.rest.startsWith(`${page.version}/${folder}/`));
  return isModule ? "" : folder;
}
