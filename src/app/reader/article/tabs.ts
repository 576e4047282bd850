// Makes Antora's `[tabs]` blocks work. Such a block is a description list whose terms become tabs, and whose
// descriptions become their panels.

import { retag } from "./sanitise.ts";

let lastId = 0;

export function makeTabs(fragment: DocumentFragment): void {
  for (const list of fragment.querySelectorAll(".doc-tabs > .doc-content > .doc-dlist > dl")) {
    const group = list.ownerDocument.createElement("div");
    const bar = group.appendChild(list.ownerDocument.createElement("div"));
    group.className = "reader-tab-group";
    bar.role = "tablist";
    let waiting: HTMLElement[] = [];
    for (const child of [...list.children]) {
      const isTab = child.localName === "dt";
      const element = retag(child, isTab ? "button" : "div");
      element.id = `reader-tab-${++lastId}`;
      element.role = isTab ? "tab" : "tabpanel";
      (isTab ? bar : group).append(element);
      if (isTab) waiting.push(element);
      else {
        // Several terms may share one description.
        for (const tab of waiting) tab.setAttribute("aria-controls", element.id);
        if (waiting.length > 0) element.setAttribute("aria-labelledby", waiting[0].id);
        waiting = [];
      }
    }
    bar.onclick = ({ target }) => selectTab(target instanceof Element ? target.closest("[role=tab]") : null);
    bar.onkeydown = moveByKey;
    list.replaceWith(group);
    selectTab(bar.firstElementChild);
  }
}

/** Opens every tab that hides `element`, and the one whose label holds it. */
export function openTabsAround(element: Element): void {
  selectTab(element.closest(".reader-tab-group [role=tab]"));
  const panelOf = (inner: Element | null) => inner?.closest(".reader-tab-group > [role=tabpanel]") ?? null;
  for (let panel = panelOf(element); panel; panel = panelOf(panel.parentElement)) {
    selectTab(panel.parentElement?.querySelector(`[aria-controls="${panel.id}"]`) ?? null);
  }
}

function selectTab(chosen: Element | null): void {
  const bar = chosen?.parentElement;
  if (!chosen || !bar?.parentElement) return;
  for (const tab of bar.querySelectorAll("button")) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
  }
  for (const panel of bar.parentElement.querySelectorAll<HTMLElement>(":scope > [role=tabpanel]")) {
    panel.hidden = panel.id !== chosen.getAttribute("aria-controls");
  }
}

function moveByKey(event: KeyboardEvent): void {
  if (!(event.target instanceof HTMLButtonElement) || !event.target.parentElement) return;
  const tabs = [...event.target.parentElement.querySelectorAll("button")];
  const at = tabs.indexOf(event.target);
  const to = { ArrowRight: (at + 1) % tabs.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  selectTab(tabs.at(to) ?? null);
  tabs.at(to)?.focus();
}
