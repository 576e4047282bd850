import type { Component } from "../site/pages/format.ts";
import type { PageQuery } from "../site/pages/page-search.ts";
import { element } from "./dom.ts";

/** The choice of a component and a version. Each is offered only where there are several. */
export function scopePicker(components: readonly Component[], onChange: () => void) {
  const componentList = element("select", { "aria-label": "Component" });
  const versionList = element("select", { "aria-label": "Version" });
  const view = element("div", { class: "scope" });
  const fill = (list: HTMLSelectElement, all: string, choices: readonly { title: string }[]) =>
    list.replaceChildren(new Option(all), ...choices.map(({ title }) => new Option(title)));
  const chosen = (): Component | undefined => components[components.length > 1 ? componentList.selectedIndex - 1 : 0];

  function offerVersions(): void {
    const versions = chosen()?.versions ?? [];
    fill(versionList, "All versions", versions);
    if (versions.length > 1) view.append(versionList);
    else versionList.remove();
  }

  fill(componentList, "All docs", components);
  if (components.length > 1) view.append(componentList);
  offerVersions();
  componentList.addEventListener("change", offerVersions);
  view.addEventListener("change", onChange);
  return {
    view,
    scope: (): Pick<PageQuery, "component" | "version"> => ({
      component: chosen()?.name,
      version: chosen()?.versions[versionList.selectedIndex - 1]?.name,
    }),
  };
}
