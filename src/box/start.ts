// The script on each page: the button and the keys that open the dialog. It loads nothing until then.

import css from "./box.css?inline";
import { createDialog } from "./dialog.ts";
import { element, shadowHost } from "./dom.ts";

function start(script: HTMLScriptElement): void {
  let open: (() => void) | undefined;
  function openDialog() {
    open ??= createDialog(script, css);
    open();
  }

  function searchButton(kind: string): HTMLElement {
    const button = element(
      "button",
      { type: "button", class: `open ${kind}`, "aria-haspopup": "dialog", "aria-keyshortcuts": "/ Control+K Meta+K" },
      element("i"),
      element("span", {}, "Search"),
      element("kbd", { "aria-hidden": "true" }, "/"),
    );
    button.addEventListener("click", () => {
      // Safari does not focus a button that is clicked, and the dialog gives the focus back to where it was.
      button.focus();
      openDialog();
    });
    return shadowHost(css, button).host;
  }

  const places = document.querySelectorAll("[data-adoc-search]");
  const brand = document.querySelector(".navbar .navbar-brand");
  for (const place of places) {
    if (place.matches("button, a")) {
      place.addEventListener("click", (event) => {
        event.preventDefault();
        openDialog();
      });
    } else place.append(searchButton("placed"));
  }
  if (places.length === 0) {
    if (brand) brand.insertBefore(searchButton("in-bar"), brand.querySelector(":scope > .navbar-burger"));
    else document.body.prepend(searchButton("floating"));
  }

  document.addEventListener("keydown", (event) => {
    const { key, ctrlKey, metaKey, altKey } = event;
    const [target] = event.composedPath();
    const isTyping =
      target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea, select"));
    const isShortcut = ctrlKey || metaKey ? key === "k" && !altKey : key === "/" && !isTyping;
    if (!isShortcut || event.defaultPrevented) return;
    event.preventDefault();
    openDialog();
  });
}

const script = document.currentScript;
if (script instanceof HTMLScriptElement) {
  // A template that has the script itself may not defer it.
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => start(script));
  else start(script);
}
