// This is the script on each page. It adds the button and the keys that open the dialog, and loads nothing until then.

import { type ByLanguage, type EarlyLabels, forLanguage } from "../site/pages/labels.ts";
import css from "./box.css?inline";
import { searchButtons } from "./buttons.ts";
import { createDialog, isSearchShortcut, type SearchDialog } from "./dialog.ts";
import { clearMarks, markMatches } from "./page-marks.ts";

/** `cli/box-files.ts` defines this in front of the built script, for the languages that the site has. */
declare const SITE_LABELS: ByLanguage<EarlyLabels>;

/** Matches a field that takes keys. A field in a dialog that has just closed may still have the focus, but takes none. */
const FORM_FIELD = ":is(input, textarea, select):not(dialog:not([open]) *)";

const labels = () => forLanguage(SITE_LABELS, document.documentElement.lang);
/** Changes when a site shows another page without loading it. */
const currentPage = () => `${document.documentElement.lang} ${location.pathname}`;

function start(script: HTMLScriptElement, folder: URL): void {
  const firstPath = location.pathname;
  let dialog: SearchDialog | undefined;
  let pageOfDialog = "";

  function dropStaleDialog() {
    if (dialog?.host.isConnected && pageOfDialog === currentPage()) return;
    dialog?.remove();
    dialog = undefined;
  }
  function openDialog() {
    dropStaleDialog();
    clearMarks();
    pageOfDialog = currentPage();
    dialog ??= createDialog(folder, location.pathname === firstPath ? script : null, labels(), css);
    dialog.open();
  }

  const addButtons = searchButtons(css, () => labels().search, openDialog);
  addButtons();
  // Some sites change pages by replacing the body, or a part of it.
  new MutationObserver(() => {
    addButtons();
    dropStaleDialog();
    if (location.pathname !== firstPath) markMatches();
  }).observe(document.documentElement, { childList: true, subtree: true });

  // A syntax highlighter replaces the text of listings, and has usually finished by the time the page has loaded.
  addEventListener("pageshow", markMatches);
  if (document.readyState === "complete") markMatches();

  document.addEventListener("keydown", (event) => {
    const { key, ctrlKey, metaKey } = event;
    const [target] = event.composedPath();
    const isTyping = target instanceof HTMLElement && (target.isContentEditable || target.matches(FORM_FIELD));
    if (key === "Escape") clearMarks();
    const isShortcut = isSearchShortcut(event) || (key === "/" && !ctrlKey && !metaKey && !isTyping);
    if (!isShortcut || event.defaultPrevented) return;
    event.preventDefault();
    openDialog();
  });
}

const script = document.currentScript;
// A site that merges the heads of its pages runs the script again for each, and one box is enough.
const isFirstRun = Reflect.defineProperty(window, Symbol.for("adoc-search"), { value: {} });
if (script instanceof HTMLScriptElement && isFirstRun) {
  // `script.src` is resolved anew each time, so a `base` element or `pushState` misleads it. The stack has the address
  // that the script really came from.
  const folder = new URL(/https?:\/\/\S*\/(?=search\.js)/.exec(new Error().stack ?? "")?.[0] ?? script.src);
  // A template that has the script itself may not defer it.
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => start(script, folder));
  else start(script, folder);
}
