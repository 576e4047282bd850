// A page that Asciidoctor, Antora or a generator on top of them has built.

import { parseDocument } from "htmlparser2";
import { Fault } from "../util/faults.ts";
import { asShown, elementsIn, type HtmlElement, hasClass, isElement } from "./elements.ts";
import type { HtmlSection, TextBlock } from "./page-text.ts";
import { readContent, textOf } from "./sections.ts";

export interface HtmlPage {
  readonly title: string;
  readonly lang: string | null;
  /** The first is the top of the page. */
  readonly sections: readonly HtmlSection[];
  /** The targets of the links in its content, as written. */
  readonly links: readonly string[];
  readonly isRedirect: boolean;
  readonly isNoindex: boolean;
  /** What Antora's default interface says of the page. */
  readonly breadcrumbs: readonly string[];
  readonly component: { readonly name: string; readonly title: string; readonly version: string } | null;
  /** The addresses of its scripts, as written. */
  readonly scripts: readonly string[];
  /** The offset in its bytes at which one more script can stand. */
  readonly scriptOffset: number;
}

const LESS_THAN = 0x3c;
const SIGNS_OF_A_PAGE = ["!doctype", "html", "head", "body", "title"];
const ASCIIDOCTOR_PARTS = ["header", "content", "footnotes"];
/** Browsers look no further for a declared encoding. */
const DECLARATION_BYTES = 1024;

/** Throws a `Fault` for a file that is no whole page. `name` stands in for a title that it lacks. */
export function readHtmlPage(bytes: Uint8Array, name: string): HtmlPage {
  const html = decodeHtml(bytes);
  const root = parseDocument(html, { withStartIndices: true, withEndIndices: true });
  if (!root.children.some((node) => "name" in node && SIGNS_OF_A_PAGE.includes(node.name)))
    throw new Fault("it is not a whole HTML page");
  const elements = elementsIn(root);
  const named = (wanted: string) => elements.filter((element) => element.name === wanted);
  const metas = named("meta").map(({ attribs }) => attribs);
  const meta = (wanted: string) =>
    asShown(metas.flatMap(({ name, content = "" }) => (name?.toLowerCase() === wanted ? content : [])).join(", "));

  const roots = contentOf(elements);
  const content = readContent(roots ?? root.children, roots === null);
  const title = content.title ?? (named("title").map(textOf)[0] || name);
  const [top, ...sections] = content.sections;
  const described: TextBlock[] = [
    ["title", title],
    ["description", meta("description")],
    ...meta("keywords")
      .split(",")
      .map((keyword): TextBlock => ["keywords", keyword.trim()]),
  ];
  // A part of a string keeps the whole alive, and a copy does not.
  return structuredClone({
    title,
    lang: named("html")[0]?.attribs.lang ?? null,
    sections: [{ ...top, title, blocks: [...described.filter(([, text]) => text), ...top.blocks] }, ...sections],
    links: content.links,
    isRedirect: named("meta").some(isRedirection),
    isNoindex: /(?:^|[\s,])(?:noindex|none)(?:$|[\s,])/i.test(meta("robots")),
    ...placeInAntora(elements),
    scripts: named("script").flatMap(({ attribs }) => attribs.src ?? []),
    scriptOffset: offsetOfTag(bytes, html, placeForScript(html, elements)),
  });
}

function decodeHtml(bytes: Uint8Array): string {
  if (bytes.subarray(0, DECLARATION_BYTES).includes(0)) throw new Fault("it is binary, or in UTF-16");
  const start = new TextDecoder("latin1").decode(bytes.subarray(0, DECLARATION_BYTES));
  const declared = start.startsWith("ï»¿") ? undefined : /<meta\s[^>]*charset\s*=\s*["']?([\w:.-]+)/i.exec(start)?.[1];
  // A declaration that could be read as ASCII is wrong if it names UTF-16.
  const encoding = declared === undefined || /^utf-16/i.test(declared) ? "utf-8" : declared;
  try {
    // There, the byte of "<" is a part of other characters too.
    if (/2022/.test(encoding)) throw new RangeError();
    return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    throw new Fault(`its encoding ${encoding} is not supported`);
  }
}

/** The elements that hold the content. Null when the page does not mark any. */
function contentOf(elements: readonly HtmlElement[]): HtmlElement[] | null {
  const marked = elements.find(({ attribs }) => "data-adoc-search-content" in attribs);
  const ofAntora = elements.find((element) => element.name === "article" && hasClass(element, "doc"));
  const content = elements.find(({ name, attribs }) => attribs.id === "content" && !/^h\d$|^a$/.test(name));
  const main = elements.find(({ name, attribs }) => name === "main" || attribs.role === "main");
  const articles = elements.filter(({ name }) => name === "article");
  const body = content?.parent ?? null;
  // Asciidoctor gives the body its doctype as a class, and puts the title and the footnotes beside the content.
  if (!marked && !ofAntora && isElement(body) && ["article", "book", "manpage"].some((name) => hasClass(body, name)))
    return body.children.filter(isElement).filter(({ attribs }) => ASCIIDOCTOR_PARTS.includes(attribs.id));
  const chosen = marked ?? ofAntora ?? main ?? content ?? (articles.length === 1 ? articles[0] : undefined);
  return chosen ? [chosen] : null;
}

/** A page that only reloads itself is none, nor is one that sends away only browsers without scripts. */
function isRedirection({ attribs, parent }: HtmlElement): boolean {
  if (isElement(parent) && parent.name === "noscript") return false;
  return attribs["http-equiv"]?.toLowerCase() === "refresh" && /[;,]\s*\S/.test(attribs.content ?? "");
}

function placeInAntora(elements: readonly HtmlElement[]): Pick<HtmlPage, "breadcrumbs" | "component"> {
  const trail = elements.find((element) => element.name === "nav" && hasClass(element, "breadcrumbs"));
  const breadcrumbs = trail ? elementsIn(trail).flatMap((each) => (each.name === "li" ? textOf(each) : [])) : [];
  const container = elements.find((each) => "data-component" in each.attribs && hasClass(each, "nav-container"));
  if (!container) return { breadcrumbs, component: null };
  const { "data-component": name, "data-version": version = "" } = container.attribs;
  const title = elementsIn(container).find((element) => hasClass(element, "title"));
  return { breadcrumbs, component: { name, version, title: (title && textOf(title)) || name } };
}

/**
 * Before a `base`, which would lead a relative address astray, or else at the end of the head. Where that has no end
 * tag, after the first `meta`s, since the encoding must be declared early.
 */
function placeForScript(html: string, elements: readonly HtmlElement[]): number | null {
  const base = elements.find(({ name }) => name === "base");
  if (base) return base.startIndex;
  const end = html.lastIndexOf("<", elements.find(({ name }) => name === "head")?.endIndex ?? 0);
  if (/^<\/head\b/i.test(html.slice(end, end + 7))) return end;
  return elements.find(({ name }) => !["html", "head", "meta", "title"].includes(name))?.startIndex ?? null;
}

/** In each supported encoding "<" is one byte that stands for nothing else, so counting them leads from text to bytes. */
function offsetOfTag(bytes: Uint8Array, html: string, start: number | null): number {
  if (start === null) return bytes.length;
  let offset = bytes.indexOf(LESS_THAN);
  for (let at = html.indexOf("<"); at >= 0 && at < start; at = html.indexOf("<", at + 1))
    offset = bytes.indexOf(LESS_THAN, offset + 1);
  return offset;
}

/** What a reader sees of a line of HTML. */
export function textOfHtml(html: string): string {
  return textOf(elementsIn(parseDocument(`<div>${html}</div>`))[0]);
}
