// Divides a page's content into sections, and those into blocks.

import type { TextField } from "../text/document.ts";
import { asShown, elementsIn, type HtmlElement, type HtmlNode, hasClass, isElement } from "./elements.ts";
import type { HtmlSection, TextBlock } from "./page-text.ts";

const names = (list: string) => new Set(list.split(" "));

const NOT_CONTENT = names(
  "head title script style template noscript nav footer button select textarea svg iframe object video audio dialog rp",
);
const ROLES_OF_NO_CONTENT = names("navigation banner contentinfo search");
const IDS_OF_NO_CONTENT = names("toc footer revnumber revdate revremark");
/** Tables of contents, and the numbers of lines and callouts. */
const CLASSES_OF_NO_CONTENT = /(?:^|\s)(?:toc|linenos|line-numbers-rows|conum)(?:\s|$)/;

const BLOCKS = names(
  "address article aside blockquote caption dd details div dl dt fieldset figcaption figure form h1 h2 h3 h4 h5 h6 " +
    "header hr legend li main ol p pre section summary table td th tr ul",
);
const HEADING = /^h[1-6]$/;

interface OpenSection extends HtmlSection {
  readonly blocks: TextBlock[];
}

export interface PageContent {
  /** Of the first `h1` that no text precedes. */
  readonly title: string | null;
  /** The first is the top of the page. It has neither a title nor a block for one. */
  readonly sections: readonly HtmlSection[];
  /** The targets of its links, as written. */
  readonly links: readonly string[];
}

/** `isWholeBody` says that the page does not mark its content, so that its header and sidebars are among the roots. */
export function readContent(roots: readonly HtmlNode[], isWholeBody: boolean): PageContent {
  const sections: OpenSection[] = [{ title: "", id: null, level: 0, parent: null, blocks: [] }];
  const links: string[] = [];
  const sectionsOfFootnotes = new Map<string, OpenSection>();
  let title: string | null = null;
  let section = sections[0];
  let field: TextField = "body";
  let text = "";
  /** Ruby annotations are shown above their words, so they follow the block as one of their own. */
  let annotations = "";

  function endBlock(): void {
    const shown = field === "code" ? text.replace(/^\s*\n/, "").trimEnd() : text && asShown(text);
    if (shown) section.blocks.push([field, shown]);
    if (annotations) section.blocks.push(["body", annotations]);
    text = annotations = "";
  }

  function addHeading(heading: HtmlElement): void {
    const shown = textOf(heading);
    // The NAME line in a man page's header speaks of the whole page.
    if (!shown || (heading.name === "h2" && isInHeader(heading))) return;
    if (heading.name === "h1" && title === null && sections.length === 1 && !hasClass(heading, "sect0")) {
      title = shown;
      return;
    }
    const level = Number(heading.name[1]) - 1;
    let parent = sections.length - 1;
    while (parent > 0 && sections[parent].level >= level) parent = sections[parent].parent ?? 0;
    // The nearest place above a heading without an id is as close as a link can get.
    const id = idOf(heading) ?? sections[sections.length - 1].id;
    section = { title: shown, id, level, parent, blocks: [["heading", shown]] };
    sections.push(section);
  }

  function visit(node: HtmlNode): void {
    if (node.nodeType === 3) text += node.data;
    if (!isElement(node)) return;
    const { name, attribs } = node;
    if (name === "sup" && hasClass(node, "footnote")) {
      for (const { attribs } of elementsIn(node)) sectionsOfFootnotes.set(attribs.href, section);
    }
    if (!isContent(node) || (isWholeBody && isFrame(node))) return;
    if (name === "a" && attribs.href) links.push(attribs.href);
    if (name === "br") text += "\n";
    if (name === "img" && attribs.alt) text += ` ${attribs.alt} `;
    if (name === "rt") annotations += (annotations && " ") + textOf(node);
    else if (!BLOCKS.has(name)) {
      for (const child of node.children) visit(child);
    } else if (field === "code") {
      // Some highlighters give each line of a listing an element.
      for (const child of node.children) visit(child);
      if (!text.endsWith("\n")) text += "\n";
    } else {
      endBlock();
      if (HEADING.test(name)) addHeading(node);
      else visitBlock(node);
    }
  }

  function visitBlock(block: HtmlElement): void {
    const outer = field;
    field = fieldOf(block) ?? field;
    // A footnote is found in the section that refers to it.
    section = sectionsOfFootnotes.get(`#${block.attribs.id}`) ?? section;
    for (const child of block.children) visit(child);
    if (hasClass(block, "footnote")) text = text.replace(/^\s*\d+\. /, "");
    endBlock();
    field = outer;
    if (hasClass(block, "footnote")) section = sections[sections.length - 1];
  }

  for (const root of roots) visit(root);
  endBlock();
  return { title, sections, links };
}

/** What a reader sees of an element, in one line. */
export function textOf(element: HtmlElement): string {
  const textIn = (node: HtmlNode): string => {
    if (!isElement(node)) return node.nodeType === 3 ? node.data : "";
    return node.name === "br" ? " " : isContent(node) && node.name !== "rt" ? node.children.map(textIn).join("") : "";
  };
  return asShown(element.children.map(textIn).join(""));
}

function isContent(element: HtmlElement): boolean {
  const { name, attribs, prev, parent } = element;
  if (NOT_CONTENT.has(name) || "data-adoc-search-ignore" in attribs || attribs["aria-hidden"] === "true") return false;
  if (ROLES_OF_NO_CONTENT.has(attribs.role) || ("hidden" in attribs && attribs.role !== "tabpanel")) return false;
  // A section may be called "Footer".
  if (IDS_OF_NO_CONTENT.has(attribs.id) && !HEADING.test(name)) return false;
  if (name === "b" && isElement(prev) && hasClass(prev, "conum")) return false;
  if (!attribs.class) return true;
  // The mark of a footnote, the word "Note" beside an admonition, and the sign that links to a heading.
  if (name === "sup") return !/\bfootnote/.test(attribs.class);
  if (name === "td" && hasClass(element, "icon")) return false;
  if (name === "a" && isElement(parent) && HEADING.test(parent.name) && /anchor|headerlink/.test(attribs.class))
    return element.children.some((child) => child.nodeType !== 3 || /[\p{L}\p{N}]/u.test(child.data));
  return !CLASSES_OF_NO_CONTENT.test(attribs.class);
}

function isFrame(element: HtmlElement): boolean {
  const isHeader = element.name === "header" && !elementsIn(element).some(({ name }) => name === "h1");
  return isHeader || element.name === "aside";
}

const isInHeader = ({ parent }: HtmlElement) => isElement(parent) && parent.attribs.id === "header";

function fieldOf(block: HtmlElement): TextField | null {
  const { name, parent } = block;
  if (name === "pre") return isElement(parent) && hasClass(parent, "verseblock") ? null : "code";
  if (name === "dt" || (name === "td" && hasClass(block, "hdlist1"))) return "term";
  if (!isInHeader(block)) return null;
  // Asciidoctor's header holds the authors, and a man page's NAME line.
  return hasClass(block, "details") ? "author" : hasClass(block, "sectionbody") ? "summary" : null;
}

/** Its own, that of the element which it opens, or that of an anchor in it. */
function idOf(heading: HtmlElement): string | undefined {
  const { parent } = heading;
  const opened = isElement(parent) && parent.children.find(isElement) === heading ? parent : undefined;
  const anchor = elementsIn(heading).find(({ name, attribs }) => name === "a" && (attribs.id || attribs.name));
  return heading.attribs.id || opened?.attribs.id || anchor?.attribs.id || anchor?.attribs.name;
}
