import type { parseDocument } from "htmlparser2";

export type HtmlDocument = ReturnType<typeof parseDocument>;
export type HtmlNode = HtmlDocument["children"][number];
export type HtmlElement = Extract<HtmlNode, { attribs: unknown }>;

export const isElement = (node: HtmlNode | null): node is HtmlElement => node !== null && "attribs" in node;

export function hasClass({ attribs }: HtmlElement, name: string): boolean {
  return attribs.class?.includes(name) === true && attribs.class.split(/\s+/).includes(name);
}

/** All that lie below a node, in document order. */
export function elementsIn({ children }: HtmlDocument | HtmlElement, found: HtmlElement[] = []): HtmlElement[] {
  for (const child of children) {
    if (!isElement(child)) continue;
    found.push(child);
    if (child.name !== "svg" && child.name !== "template") elementsIn(child, found);
  }
  return found;
}

/** With single spaces, and without the unseen characters that only say where a line may break. */
export function asShown(text: string): string {
  return text
    .replace(/[\u00ad\u200b\u2060]/g, "")
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
}
