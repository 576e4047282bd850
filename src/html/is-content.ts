// Decides which elements of a page hold text that a visitor would want to find.

import { asShown, attribute, type HtmlElement, type HtmlNode, hasClass, isElement } from "./elements.ts";

export const names = (list: string) => new Set<string | undefined>(list.split(" "));

export const HEADING = /^h[1-6]$/;

/** `rt` and `rp` hold ruby annotations, which would otherwise land in the middle of the word that they annotate. */
const SKIPPED_TAGS = names(
  "head title script style template noscript noframes nav footer button select textarea svg iframe object video " +
    "audio dialog rp rt",
);
const SKIPPED_ROLES = names("navigation banner contentinfo search");
const SKIPPED_IDS = names("toc footer revnumber revdate revremark");
/** Tables of contents and the numbers of callouts have these classes. */
const SKIPPED_CLASSES = /(?:^|\s)(?:toc|conum)(?:\s|$)/;
/** Highlighters give line numbers such classes. Some give them to the listing too, so the text is checked as well. */
const LINE_NUMBER_CLASSES = /line-?n(?:o|um)|gutter|(?:^|\s)(?:hljs-ln-numbers|lnt?)(?:\s|$)/;
const PERMALINK_CLASSES = /anchor|headerlink|hash-link|permalink/;

/** Returns an element's children, without those that are not content. */
export function contentIn({ childNodes }: HtmlElement): HtmlNode[] {
  // Asciidoctor repeats a callout's number in a `b` that follows the icon.
  const repeatsCallout = (at: number) => childNodes[at].nodeName === "b" && hasClass(childNodes[at - 1], "conum");
  return childNodes.filter((child, at) => !isElement(child) || (isContent(child) && !repeatsCallout(at)));
}

/** Returns the text that a reader sees in an element, as one line. */
export function textOf(element: HtmlElement): string {
  const textIn = (node: HtmlNode): string => {
    if (!isElement(node)) return "value" in node ? node.value : "";
    if (isFootnoteMark(node)) return "";
    return node.tagName === "br" ? " " : contentIn(node).map(textIn).join("");
  };
  return asShown(textIn(element));
}

export function isFootnoteMark(element: HtmlElement): boolean {
  return element.tagName === "sup" && /\bfootnote/.test(attribute(element, "class") ?? "");
}

function isContent(element: HtmlElement): boolean {
  const { tagName, attrs } = element;
  if (SKIPPED_TAGS.has(tagName)) return false;
  if (attrs.length === 0) return true;
  if (isHidden(element) || attribute(element, "data-adoc-search-ignore") !== undefined) return false;
  if (SKIPPED_ROLES.has(attribute(element, "role"))) return false;
  // A section called "Footer" has that id too.
  if (SKIPPED_IDS.has(attribute(element, "id")) && !HEADING.test(tagName)) return false;
  const classes = attribute(element, "class") ?? "";
  if (tagName === "a" && isPermalinkSign(element, classes)) return false;
  // An admonition has the word "Note" or "Tip" in this cell.
  if (tagName === "td" && hasClass(element, "icon")) return false;
  if (LINE_NUMBER_CLASSES.test(classes) && /^[\d\s.:]*$/.test(textOf(element))) return false;
  return !SKIPPED_CLASSES.test(classes);
}

/** A tab that is not selected is hidden only until the visitor asks for it, and so is `hidden="until-found"`. */
function isHidden(element: HtmlElement): boolean {
  if (attribute(element, "aria-hidden") === "true") return true;
  const hidden = attribute(element, "hidden")?.toLowerCase();
  return hidden !== undefined && hidden !== "until-found" && attribute(element, "role") !== "tabpanel";
}

/** True for a sign such as ¶ or # that links to the heading or term beside it. */
function isPermalinkSign(link: HtmlElement, classes: string): boolean {
  if (PERMALINK_CLASSES.test(classes)) return !/[\p{L}\p{N}]/u.test(textOf(link));
  const { parentNode } = link;
  const isBesideHeading = isElement(parentNode) && HEADING.test(parentNode.tagName) && parentNode.childNodes.length > 1;
  return isBesideHeading && attribute(link, "href")?.includes("#") === true && /^[#¶§🔗]$/u.test(textOf(link));
}
