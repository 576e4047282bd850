import DOMPurify from "dompurify";
import type { Rendering } from "../../../protocol/types.ts";
import { viewHref } from "../../view/use-view.ts";

const TAGS = `a abbr b blockquote br caption cite code col colgroup dd del details div dl dt em figcaption figure
  h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q s samp small span strong sub summary sup
  table tbody td tfoot th thead tr u ul var`;
const ATTRIBUTES = `alt class colspan height href id name open reversed rowspan src start title type width
  data-formula data-match data-path data-target data-imagesdir`;
/** As in HTML, this anchor means the top of a document that has no such id. */
const TOP = "top";
const EXTERNAL = /^(?:https?:\/\/|mailto:|\/\/)/i;

/**
 * Turns a document's HTML into nodes that run nothing, fetch nothing and cannot pass for a part of the page.
 * Classes get the prefix `doc-`, ids become `data-anchor`, and an image's address moves to `data-source`.
 */
export function sanitise(html: string, rendering: Rendering): DocumentFragment {
  // The fragment belongs to an inert document, so its images stay unloaded until it is inserted.
  const fragment = DOMPurify.sanitize(html, {
    ALLOWED_TAGS: TAGS.split(/\s+/),
    ALLOWED_ATTR: ATTRIBUTES.split(/\s+/),
    ADD_URI_SAFE_ATTR: ["data-path", "data-target", "data-imagesdir"],
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
    // `SANITIZE_DOM` would drop ids such as "links" and "images". All ids and names are removed below, so none can
    // clobber a DOM property.
    SANITIZE_DOM: false,
    RETURN_DOM_FRAGMENT: true,
  });
  if (!fragment) return document.createDocumentFragment();
  for (const element of fragment.querySelectorAll<HTMLElement>("*")) {
    confineNames(element);
    if (element.localName === "mark") keepOnlyRealMark(element, rendering.markKey);
    else element.removeAttribute("data-match");
    if (element.localName === "a") confineLink(element, rendering.anchors);
    else element.removeAttribute("href");
    const source = take(element, "src");
    if (source !== null) element.dataset.source = source;
  }
  return fragment;
}

function take(element: Element, attribute: string): string | null {
  const value = element.getAttribute(attribute);
  element.removeAttribute(attribute);
  return value;
}

function confineNames(element: HTMLElement): void {
  if (element.className) element.className = Array.from(element.classList, (name) => `doc-${name}`).join(" ");
  const name = take(element, "name");
  const anchor = take(element, "id") || name;
  if (anchor) element.dataset.anchor = anchor;
}

/**
 * Turns a `mark` into a `span` unless it carries this rendering's key. An author's own highlights must not look or
 * sound like matches.
 */
function keepOnlyRealMark(mark: HTMLElement, key: string): void {
  const match = take(mark, "data-match");
  if (match?.startsWith(key)) mark.dataset.match = match.slice(key.length);
  else retag(mark, "span").classList.add("doc-highlighted");
}

function confineLink(link: HTMLElement, anchors: ReadonlySet<string>): void {
  const href = take(link, "href");
  if (href === null) return;
  const doc = link.dataset.path;
  const anchor = href.slice(1) || TOP;
  if (EXTERNAL.test(href)) {
    link.setAttribute("href", href.replace(/^\/\//, "https://"));
    link.setAttribute("target", "_blank");
    link.setAttribute("rel", "noopener noreferrer");
  } else if (href.startsWith("#") && (doc || anchor === TOP || anchors.has(anchor))) {
    link.setAttribute("href", viewHref({ doc, at: null, anchor }));
    link.dataset.toAnchor = anchor;
  } else {
    link.className = "doc-dead-link";
    link.title = href.startsWith("#") ? `Not in this document: ${anchor}` : `Not in the library: ${href}`;
  }
}

/** Replaces an element by one of another kind, with the same attributes and children. */
export function retag(element: Element, tag: string): HTMLElement {
  const replacement = element.ownerDocument.createElement(tag);
  for (const { name, value } of element.attributes) replacement.setAttribute(name, value);
  replacement.append(...element.childNodes);
  element.replaceWith(replacement);
  return replacement;
}
