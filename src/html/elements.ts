// Helpers for the tree that parse5 builds, which is the one that a browser would build.

import { type DefaultTreeAdapterTypes, defaultTreeAdapter, parse } from "parse5";
import { Fault } from "../util/faults.ts";

export type HtmlDocument = DefaultTreeAdapterTypes.Document;
export type HtmlNode = DefaultTreeAdapterTypes.Node;
export type HtmlElement = DefaultTreeAdapterTypes.Element;

/** The tree is read recursively, so its depth must be bounded. Chromium stops nesting at 512. */
const MAX_DEPTH = 1500;

/** Parses a page. Throws a `Fault` if its elements are nested too deeply to be read. */
export function parseHtml(html: string): HtmlDocument {
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush() {
      if (++depth > MAX_DEPTH) throw new Fault(`its elements are nested more than ${MAX_DEPTH} deep`);
    },
    onItemPop: () => void depth--,
  };
  return parse(html, { treeAdapter });
}

export const isElement = (node: HtmlNode | null | undefined): node is HtmlElement => !!node && "tagName" in node;

/** Returns an attribute's value, or undefined if the node is not an element or lacks the attribute. */
export function attribute(node: HtmlNode | null | undefined, name: string): string | undefined {
  return isElement(node) ? node.attrs.find((each) => each.name === name)?.value : undefined;
}

export function hasClass(node: HtmlNode | null | undefined, name: string): boolean {
  const classes = attribute(node, "class");
  return classes?.includes(name) === true && classes.split(/\s+/).includes(name);
}

/** Returns the elements below a node in document order, without the insides of SVG images. */
export function elementsIn({ childNodes }: HtmlDocument | HtmlElement, found: HtmlElement[] = []): HtmlElement[] {
  for (const child of childNodes) {
    if (!isElement(child)) continue;
    found.push(child);
    if (child.tagName !== "svg") elementsIn(child, found);
  }
  return found;
}

/** Collapses white space, and removes the invisible characters that only say where a line may break. */
export function asShown(text: string): string {
  return text
    .replace(/[\u00ad\u200b\u2060]/g, "")
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
}
