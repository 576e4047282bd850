import type { SiteComponent } from "../site/pages/format.ts";
import type { PageQuery } from "../site/pages/page-search.ts";
import { element } from "./dom.ts";

/** The choice of a component and a version. Each is offered only where there are several. */
export function scopePicker(components: readonly SiteComponent[], onChange: () => void) {
  const view = element("div", { class: "scope" });
  const versions = element("div");
  let scope: Pick<PageQuery, "component" | "version"> = {};

  function chooseComponent(component: SiteComponent | undefined): void {
    scope = { component: component?.name };
    const chooseVersion = (version?: { name: string }) => {
      scope = { ...scope, version: version?.name };
    };
    versions.replaceChildren(...radioGroup("Version", "All versions", component?.versions ?? [], chooseVersion));
  }

  view.append(...radioGroup("Component", "All docs", components, chooseComponent), versions);
  if (components.length === 1) chooseComponent(components[0]);
  view.addEventListener("change", onChange);
  return { view, scope: () => scope };
}

function radioGroup<Choice extends { title: string }>(
  name: string,
  all: string,
  choices: readonly Choice[],
  choose: (choice: Choice | undefined) => void,
): HTMLElement[] {
  if (choices.length < 2) return [];
  const labels = [undefined, ...choices].map((choice) => {
    const radio = element("input", { type: "radio", name });
    radio.checked = choice === undefined;
    radio.addEventListener("change", () => choose(choice));
    return element("label", {}, radio, element("span", {}, choice?.title ?? all));
  });
  return [element("div", { role: "radiogroup", "aria-label": name }, ...labels)];
}
