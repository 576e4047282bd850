import type { PageSearch } from "../site/pages/page-search.ts";
import { defaultVersion, type SearchScope } from "../site/pages/visitor.ts";
import { attempt } from "../util/attempt.ts";
import { element } from "./dom.ts";

interface Choice {
  readonly title: string;
  readonly scope: SearchScope;
}

/**
 * Creates the choice of a component and a version, each offered only where there are several. The choice is kept in
 * `sessionStorage` under `storageKey`, so that it lasts for the visit.
 */
export function scopePicker({ components, reading, labels }: PageSearch, storageKey: string, onChange: () => void) {
  const versionsView = element("div");
  let scope = attempt(restore) ?? {};

  function componentIn({ component }: SearchScope) {
    return components.length === 1 ? components[0] : components.find(({ name }) => name === component);
  }

  /**
   * Returns the stored choice, without a component or version that the site no longer has. It throws if storage is
   * blocked or holds something else.
   */
  function restore(): SearchScope {
    const stored: SearchScope = JSON.parse(sessionStorage.getItem(storageKey) ?? "{}");
    const component = componentIn(stored);
    const isKnown = stored.version === null || component?.versions.some(({ name }) => name === stored.version);
    // The version being read is offered as the default, and not under its name.
    const isDefault = component && stored.version === defaultVersion(component, reading);
    return {
      component: components.length > 1 ? component?.name : undefined,
      version: isKnown && !isDefault ? stored.version : undefined,
    };
  }

  function choose(change: SearchScope): void {
    scope = { ...scope, ...change };
    // If the visitor has blocked storage, the choice lasts only for this page.
    attempt(() => sessionStorage.setItem(storageKey, JSON.stringify(scope)));
    onChange();
  }

  function versionChoices(): Choice[] {
    const chosen = componentIn(scope);
    if ((chosen ? [chosen] : components).every(({ versions }) => versions.length < 2)) return [];
    const all = { title: labels.versions, scope: { version: null } };
    if (chosen) {
      const preset = defaultVersion(chosen, reading);
      const each = chosen.versions.map(({ name, title }) => ({
        title,
        scope: { version: name === preset ? undefined : name },
      }));
      return [...each, all];
    }
    const own = components.find(({ name }) => name === reading?.component);
    const older = own?.versions.slice(1).find(({ name }) => name === reading?.version);
    return [{ title: older ? `${own?.title} ${older.title}` : labels.latest, scope: { version: undefined } }, all];
  }

  function showVersions(): void {
    const isChosen = ({ version }: SearchScope) => version === scope.version;
    versionsView.replaceChildren(...radioGroup(labels.version, versionChoices(), isChosen, choose));
  }

  const componentChoices = [undefined, ...(components.length > 1 ? components : [])].map((component) => ({
    title: component?.title ?? labels.everything,
    scope: { component: component?.name },
  }));
  const componentsView = radioGroup(
    labels.component,
    componentChoices,
    ({ component }) => component === scope.component,
    (change) => {
      // A version belongs to its component, but "all versions" applies to any.
      choose({ ...change, version: scope.version === null ? null : undefined });
      showVersions();
    },
  );
  showVersions();
  const view = element("div", {}, ...componentsView, versionsView);
  return {
    view,
    scope: () => scope,
    /** Scrolls the chosen entries into view, since a long line of versions overflows the dialog. */
    reveal() {
      for (const radio of view.querySelectorAll(":checked"))
        radio.scrollIntoView({ block: "nearest", inline: "center" });
    },
  };
}

let groupCount = 0;

function radioGroup(
  label: string,
  choices: readonly Choice[],
  isChosen: (scope: SearchScope) => boolean,
  choose: (scope: SearchScope) => void,
): HTMLElement[] {
  if (choices.length < 2) return [];
  const name = `group-${groupCount++}`;
  const radios = choices.map(({ title, scope }) => {
    const radio = element("input", { type: "radio", name });
    radio.checked = isChosen(scope);
    radio.addEventListener("change", () => choose(scope));
    return element("label", {}, radio, element("span", {}, title));
  });
  return [element("div", { role: "radiogroup", "aria-label": label }, ...radios)];
}
