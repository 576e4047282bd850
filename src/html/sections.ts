// Divides a page's content into sections at its headings, and each section into blocks of text.

import type { TextField } from "../text/document.ts";
import { asShown, attribute, elementsIn, type HtmlElement, type HtmlNode, hasClass, isElement } from "./elements.ts";
import { contentIn, HEADING, isFootnoteMark, names, textOf } from "./is-content.ts";
import type { HtmlSection, TextBlock } from "./page-text.ts";

const BLOCKS = names(
  "address article aside blockquote caption dd details div dl dt fieldset figcaption figure form h1 h2 h3 h4 h5 h6 " +
    "header hr legend li main ol p pre section summary table td th tr ul",
);

interface OpenSection extends HtmlSection {
  readonly blocks: TextBlock[];
}

export interface PageContent {
  /** The text of the first heading, if that is an `h1`. */
  readonly title: string | null;
  /** The first section is the top of the page. Its title is empty, and it has no block for one. */
  readonly sections: readonly HtmlSection[];
  /** The targets of the links in the content, as written. */
  readonly links: readonly string[];
}

/** Reads the text under `roots`. With `isWholeBody`, the site's header and sidebars are among them, and are left out. */
export function readContent(roots: readonly HtmlElement[], isWholeBody: boolean): PageContent {
  const sections: OpenSection[] = [{ title: "", id: null, level: 0, parent: null, blocks: [] }];
  const links: string[] = [];
  const sectionsOfFootnotes = new Map<string | undefined, OpenSection>();
  let title: string | null = null;
  let section = sections[0];
  let field: TextField = "body";
  /** The current block's text. It is a list because looking at the end of a growing string copies the whole string. */
  let texts: string[] = [];

  function endBlock(): void {
    const text = texts.join("");
    const shown = field === "code" ? text.replace(/^\s*\n/, "").trimEnd() : text && asShown(text);
    if (shown) section.blocks.push([field, shown]);
    texts = [];
  }

  function addHeading(heading: HtmlElement): void {
    const shown = textOf(heading);
    // The NAME heading in a man page's header describes the whole page, and starts no section.
    if (!shown || (heading.tagName === "h2" && isInHeader(heading))) return;
    if (heading.tagName === "h1" && title === null && sections.length === 1 && !hasClass(heading, "sect0")) {
      title = shown;
      return;
    }
    const level = Number(heading.tagName[1]) - 1;
    let parent = sections.length - 1;
    while (parent > 0 && sections[parent].level >= level) parent = sections[parent].parent ?? 0;
    // For a heading without an id, the previous id is as close as a link can get.
    const id = idOf(heading) ?? sections[sections.length - 1].id;
    section = { title: shown, id, level, parent, blocks: [["heading", shown]] };
    sections.push(section);
    for (const mark of elementsIn(heading).filter(isFootnoteMark)) noteFootnote(mark);
  }

  function noteFootnote(mark: HtmlElement): void {
    if (!hasClass(mark, "footnote")) return;
    for (const link of elementsIn(mark)) sectionsOfFootnotes.set(attribute(link, "href"), section);
  }

  function visit(node: HtmlNode): void {
    if ("value" in node) texts.push(node.value);
    if (!isElement(node) || (isWholeBody && isSiteFrame(node))) return;
    const { tagName } = node;
    const href = tagName === "a" && attribute(node, "href");
    if (href) links.push(href);
    if (tagName === "br") texts.push("\n");
    if (tagName === "img" && attribute(node, "alt")) texts.push(` ${attribute(node, "alt")} `);
    if (isFootnoteMark(node)) noteFootnote(node);
    else if (!BLOCKS.has(tagName)) {
      for (const child of contentIn(node)) visit(child);
    } else if (field === "code") {
      // Some highlighters give each line of a listing an element.
      for (const child of contentIn(node)) visit(child);
      if (!texts.at(-1)?.endsWith("\n")) texts.push("\n");
    } else {
      endBlock();
      if (HEADING.test(tagName)) addHeading(node);
      else visitBlock(node);
    }
  }

  function visitBlock(block: HtmlElement): void {
    const outer = field;
    const isFootnote = hasClass(block, "footnote");
    field = fieldOf(block) ?? field;
    // A footnote's text belongs to the section that refers to it.
    if (isFootnote) section = sectionsOfFootnotes.get(`#${attribute(block, "id")}`) ?? section;
    for (const child of contentIn(block)) visit(child);
    if (isFootnote) texts = [texts.join("").replace(/^\s*\d+\. /, "")];
    endBlock();
    field = outer;
    if (isFootnote) section = sections[sections.length - 1];
  }

  for (const root of roots) {
    visit(root);
    endBlock();
  }
  return { title, sections, links };
}

/** True for a sidebar, and for a header that does not hold the page's title. */
function isSiteFrame(element: HtmlElement): boolean {
  const isHeader = element.tagName === "header" && !elementsIn(element).some(({ tagName }) => tagName === "h1");
  return isHeader || element.tagName === "aside";
}

const isInHeader = ({ parentNode }: HtmlElement) => attribute(parentNode, "id") === "header";

/** Returns null for a block whose text stays in the field of the block around it. */
function fieldOf(block: HtmlElement): TextField | null {
  const { tagName, parentNode } = block;
  if (tagName === "pre") return hasClass(parentNode, "verseblock") ? null : "code";
  if (tagName === "dt" || (tagName === "td" && hasClass(block, "hdlist1"))) return "term";
  if (!isInHeader(block)) return null;
  // Asciidoctor's header holds the authors, and a man page's NAME line.
  return hasClass(block, "details") ? "author" : hasClass(block, "sectionbody") ? "summary" : null;
}

/** Returns a heading's own id, or else that of the element which it opens, or else that of an anchor inside it. */
function idOf(heading: HtmlElement): string | undefined {
  const { parentNode } = heading;
  const opened = parentNode?.childNodes.find(isElement) === heading ? parentNode : null;
  const anchors = elementsIn(heading).filter(({ tagName }) => tagName === "a");
  const ofAnchor = anchors.map((anchor) => attribute(anchor, "id") || attribute(anchor, "name")).find(Boolean);
  return attribute(heading, "id") || attribute(opened, "id") || ofAnchor;
}
