// The dialog opens at once and takes keys while the engine is still on its way.

import { BOX_MANIFEST, type BoxManifest } from "../site/pages/format.ts";
import { button, element, shadowHost } from "./dom.ts";
import type { Frame, Results, ShowResults } from "./frame.ts";

/** Returns the function that opens it. */
export function createDialog(script: HTMLScriptElement, css: string): () => void {
  const input = element("input", {
    role: "combobox",
    "aria-label": "Search",
    "aria-expanded": "false",
    "aria-haspopup": "grid",
    placeholder: "Search the docs",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "go",
    maxlength: "1000",
  });
  const status = element("p", { role: "status" });
  const close = button("Close", () => dialog.close());
  const field = element("div", { class: "field" }, element("i"), input, close);
  const dialog = element("dialog", { "aria-label": "Search" }, field, status);
  const { host, root } = shadowHost(css, dialog);
  const frame: Frame = {
    root,
    dialog,
    input,
    script,
    status,
    fail(message, retry) {
      const again = button("Try again", () => {
        input.focus();
        retry();
      });
      status.replaceChildren(`${message} `, again);
    },
  };

  let loading: Promise<Results | undefined> | undefined;
  let failures = 0;
  async function load(): Promise<Results | undefined> {
    status.textContent = "Loading…";
    try {
      const response = await fetch(new URL(BOX_MANIFEST, script.src), { cache: "no-cache" });
      const manifest: BoxManifest = await response.json();
      // A browser remembers that a module has failed to load, unless its address differs.
      const address = new URL(manifest.code + (failures > 0 ? `?${failures}` : ""), script.src);
      const { showResults }: { showResults: ShowResults } = await import(/* @vite-ignore */ address.href);
      return await showResults(frame, manifest.root);
    } catch {
      failures++;
      loading = undefined;
      const isFile = location.protocol === "file:";
      frame.fail(
        isFile ? "Search works only when a web server serves these pages." : "The search could not be loaded.",
        start,
      );
    }
  }
  function start() {
    loading ??= load();
  }

  input.addEventListener("input", start);
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined || event.isComposing) return;
    event.preventDefault();
    const typed = input.value;
    loading?.then((results) => input.value === typed && (step ? results?.move(step) : results?.follow()));
  });
  // The site's own shortcuts see only the host of the shadow root, and cannot tell that the visitor is typing.
  for (const type of ["keydown", "keypress", "keyup"])
    dialog.addEventListener(type, (event) => event.stopPropagation());
  dialog.addEventListener("keydown", (event) => {
    if (event.key !== "k" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    input.select();
  });
  // The dialog's children cover it, so only its backdrop is left to hit.
  dialog.addEventListener("mousedown", (event) => {
    if (event.target !== dialog) return;
    event.preventDefault();
    dialog.close();
  });

  return () => {
    if (!host.isConnected) document.body.append(host);
    dialog.classList.toggle("dark", hasLightText());
    if (!dialog.open) dialog.showModal();
    input.focus();
    input.select();
    start();
  };
}

/** The site's scheme, which need not be the system's. Its text always has a colour, where a background may be a picture. */
function hasLightText(): boolean {
  const { color } = getComputedStyle(document.querySelector("article, main, #content") ?? document.body);
  const [first = 0, second = 0, third = 0] = color.match(/(?<![\w.])[\d.]+/g)?.map(Number) ?? [];
  if (/^(?:ok)?l/.test(color)) return first > (color.startsWith("ok") ? 0.6 : 55);
  return 0.3 * first + 0.6 * second + 0.1 * third > (color.startsWith("rgb") ? 140 : 0.55);
}
