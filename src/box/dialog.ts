// The dialog opens at once, and takes keys while the engine is still loading.

import type { EarlyLabels } from "../site/pages/labels.ts";
import { addStyles, button, element, shadowHost } from "./dom.ts";
import { type Frame, fetchManifest, loadResults, type Results } from "./frame.ts";
import { contentElement, markMatches } from "./page-marks.ts";

export interface SearchDialog {
  readonly host: HTMLElement;
  open(): void;
  /** Closes the dialog and takes it out of the page. */
  remove(): void;
}

/** The key code of a key that an input method has handled. Safari reports a composition as over before its Enter. */
const INPUT_METHOD_KEY = 229;

/** True for Ctrl+K or Cmd+K. In a layout without Latin letters, the key in the place of K counts. */
export function isSearchShortcut({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  return (ctrlKey || metaKey) && !altKey && !shiftKey && (/^[ -~]$/.test(key) ? /k/i.test(key) : code === "KeyK");
}

/** `folder` is the address of the box's folder. */
export function createDialog(folder: URL, script: Frame["script"], labels: EarlyLabels, css: string): SearchDialog {
  const input = element("input", {
    role: "combobox",
    "aria-label": labels.search,
    "aria-expanded": "false",
    "aria-haspopup": "grid",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "go",
    maxlength: "1000",
  });
  const status = element("p", { role: "status" });
  const close = button(labels.close, () => dialog.close());
  const field = element("div", { class: "field" }, element("i"), input, close);
  const dialog = element("dialog", { "aria-label": labels.search }, field, status);
  const { host, root } = shadowHost(css, dialog);
  const frame: Frame = {
    root,
    dialog,
    input,
    script,
    status,
    fail(message, retry) {
      const again = button(labels.retry, () => {
        input.focus();
        retry();
      });
      status.replaceChildren(`${message} `, again);
    },
  };

  let loading: Promise<Results | undefined> | undefined;
  async function load(): Promise<Results | undefined> {
    status.textContent = "…";
    try {
      return await loadResults(frame, folder, await fetchManifest(folder));
    } catch (error) {
      console.error(error);
      loading = undefined;
      // Only a site's author opens it from the disk, so this message has no translation.
      const isFile = location.protocol === "file:";
      frame.fail(isFile ? "Search works only when a web server serves these pages." : labels.failed, start);
    }
  }
  function start() {
    loading ??= load();
  }

  input.addEventListener("input", start);
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined || event.isComposing || event.keyCode === INPUT_METHOD_KEY) return;
    event.preventDefault();
    const typed = input.value;
    const inNewTab = event.ctrlKey || event.metaKey;
    loading?.then((results) => input.value === typed && (step ? results?.move(step) : results?.follow(inNewTab)));
  });
  // The site's own shortcuts see only the host of the shadow root, and cannot tell that the visitor is typing.
  // Chromium leaves the focus in a closed dialog until the next frame, and a key in that time belongs to the page.
  for (const type of ["keydown", "keypress", "keyup"])
    dialog.addEventListener(type, (event) => dialog.open && event.stopPropagation());
  dialog.addEventListener("keydown", (event) => {
    if (!dialog.open || !isSearchShortcut(event)) return;
    event.preventDefault();
    input.select();
  });
  // The dialog's children cover it, so a press on the dialog itself is on its backdrop.
  dialog.addEventListener("mousedown", (event) => {
    if (event.target !== dialog) return;
    event.preventDefault();
    dialog.close();
  });

  let scrollLock: CSSStyleSheet | undefined;
  function unlockScrolling() {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== scrollLock);
  }
  dialog.addEventListener("close", () => {
    // The event is queued, so the dialog may be open again by now.
    if (dialog.open) return;
    unlockScrolling();
    // A row may have led to another section of this page.
    markMatches();
  });

  return {
    host,
    open() {
      if (!host.isConnected) document.body.append(host);
      dialog.classList.toggle("dark", hasLightText());
      if (!dialog.open) {
        unlockScrolling();
        scrollLock = lockScrolling();
        dialog.showModal();
      }
      input.focus();
      input.select();
      start();
    },
    remove() {
      dialog.close();
      host.remove();
    },
  };
}

/** Keeps the page behind the dialog from scrolling, for as long as the returned sheet is in use. */
function lockScrolling(): CSSStyleSheet {
  const page = document.documentElement;
  // The window takes the body's overflow unless the root has its own. Changing which one it takes would scroll the page.
  const source = getComputedStyle(page).overflow === "visible" ? "body" : "html";
  const gutter = innerWidth > page.clientWidth ? "html{scrollbar-gutter:stable}" : "";
  return addStyles(document, `${source}{overflow:hidden!important}${gutter}`);
}

/** Tells whether the site is dark, which the system's scheme does not. Text always has a colour, unlike a background. */
function hasLightText(): boolean {
  const { color } = getComputedStyle(contentElement());
  const [first = 0, second = 0, third = 0] = color.match(/(?<![\w.])[\d.]+/g)?.map(Number) ?? [];
  if (/^(?:ok)?l/.test(color)) return first > (color.startsWith("ok") ? 0.6 : 55);
  return 0.3 * first + 0.6 * second + 0.1 * third > (color.startsWith("rgb") ? 140 : 0.55);
}
