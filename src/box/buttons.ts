import { element, shadowHost } from "./dom.ts";

/** A site puts this attribute on a button or link of its own, or on an element that is to hold the box's button. */
const PLACE = "[data-adoc-search]";
/** A larger step of the scroll position is a jump to a section, and not the visitor's finger. */
const MAX_SCROLL_STEP = 200;

/** Returns a function that adds the search button wherever the page lacks it. It can be called any number of times. */
export function searchButtons(css: string, label: () => string, open: () => void): () => void {
  const hosts = new Map<Element, HTMLElement>();
  let floating: HTMLElement | undefined;

  function createButton(kind: string): HTMLElement {
    const button = element(
      "button",
      { type: "button", class: "open", "aria-haspopup": "dialog", "aria-keyshortcuts": "/ Control+K Meta+K" },
      element("i"),
      element("span", {}, label()),
      element("kbd", { "aria-hidden": "true" }, "/"),
    );
    button.addEventListener("click", () => {
      // Safari does not focus a button that is clicked, and the dialog gives the focus back to where it was.
      button.focus();
      open();
    });
    if (kind === "floating") floating = button;
    return shadowHost(css, element("span", { class: kind }, button)).host;
  }

  document.addEventListener(
    "click",
    (event) => {
      if (!(event.target instanceof Element && event.target.closest(`:is(button, a)${PLACE}`))) return;
      event.preventDefault();
      open();
    },
    true,
  );

  // In a narrow window a fixed button would cover text, so it scrolls away, and returns while the visitor scrolls up.
  let lastScroll = 0;
  addEventListener("scroll", () => {
    const step = lastScroll - scrollY;
    floating?.classList.toggle("returned", step > 0 && step < MAX_SCROLL_STEP && scrollY > 0);
    lastScroll = scrollY;
  });

  return () => {
    const marked = [...document.querySelectorAll(PLACE)];
    const brand = document.querySelector(".navbar .navbar-brand");
    const places = marked.length > 0 ? marked.filter((place) => !place.matches("button, a")) : [brand ?? document.body];
    for (const [place, host] of hosts) {
      if (places.includes(place) && place.contains(host) && host.lang === document.documentElement.lang) continue;
      host.remove();
      hosts.delete(place);
    }
    for (const place of places.filter((each) => each && !hosts.has(each))) {
      const host = createButton(marked.length > 0 ? "placed" : brand ? "in-bar" : "floating");
      host.lang = document.documentElement.lang;
      hosts.set(place, host);
      if (place === document.body) place.prepend(host);
      else place.insertBefore(host, place.querySelector(":scope > .navbar-burger"));
    }
  };
}
