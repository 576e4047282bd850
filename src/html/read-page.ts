// Reads a page that Asciidoctor, Antora or another generator has built, decoding and parsing it as a browser does.

import { legacyHookDecode } from "@exodus/bytes/encoding.js";
import { Fault } from "../util/faults.ts";
import { formatBytes } from "../util/format.ts";
import { asShown, attribute, elementsIn, type HtmlElement, hasClass, isElement, parseHtml } from "./elements.ts";
import { readHead } from "./head.ts";
import { textOf } from "./is-content.ts";
import type { HtmlSection, TextBlock } from "./page-text.ts";
import { readContent } from "./sections.ts";

export interface HtmlPage {
  readonly title: string;
  readonly lang: string | null;
  /** The first section is the top of the page. */
  readonly sections: readonly HtmlSection[];
  /** The targets of the links in the content, as written. */
  readonly links: readonly string[];
  /** The content of the page's `meta` elements, by name in lower case. Those of one name are joined by commas. */
  readonly meta: ReadonlyMap<string, string>;
  /** The target of `<link rel="canonical">`, as written. */
  readonly canonical: string | null;
  readonly isRedirect: boolean;
  readonly isNoindex: boolean;
  /** The breadcrumbs and the component are known only for pages with the markup of Antora's default interface. */
  readonly breadcrumbs: readonly string[];
  readonly component: { readonly name: string; readonly title: string; readonly version: string } | null;
  /** The addresses of the page's scripts, as written. */
  readonly scripts: readonly string[];
  /** A byte offset at which a script can be inserted. It holds only for the bytes that were read. */
  readonly scriptOffset: number;
}

/** A page's tree takes some tens of times its size in memory. */
const MAX_PAGE_BYTES = 20 * 1024 * 1024;
const ASCIIDOCTOR_PARTS = ["header", "content", "footnotes"];

/** Throws a `Fault` that says why a file cannot be used. `name` becomes the title of a page that has none. */
export function readHtmlPage(bytes: Buffer, name: string): HtmlPage {
  if (bytes.length > MAX_PAGE_BYTES) throw new Fault(`it is larger than ${formatBytes(MAX_PAGE_BYTES)}`);
  const { encoding, scriptOffset } = readHead(bytes);
  const elements = elementsIn(parseHtml(legacyHookDecode(bytes, encoding)));
  const named = (wanted: string) => elements.filter(({ tagName }) => tagName === wanted);
  const meta = metaOf(named("meta"));

  const roots = contentOf(elements);
  const content = readContent(roots ?? named("body"), roots === null);
  const title = content.title ?? (named("title").map(textOf)[0] || name);
  const [top, ...sections] = content.sections;
  const described: TextBlock[] = [
    ["title", title],
    ["description", meta.get("description") ?? ""],
    ...(meta.get("keywords") ?? "").split(",").map((keyword): TextBlock => ["keywords", keyword.trim()]),
  ];
  const canonical = named("link").find((link) => /(?:^|\s)canonical(?:\s|$)/i.test(attribute(link, "rel") ?? ""));
  // The clone copies the strings, which as slices would keep the whole source in memory.
  return structuredClone({
    title,
    lang: attribute(elements[0], "lang") || attribute(elements[0], "xml:lang") || null,
    sections: [{ ...top, title, blocks: [...described.filter(([, text]) => text), ...top.blocks] }, ...sections],
    links: content.links,
    meta,
    canonical: attribute(canonical, "href")?.trim() || null,
    isRedirect: named("meta").some(isRedirection),
    isNoindex: /(?:^|[\s,])(?:noindex|none)(?:$|[\s,])/i.test(meta.get("robots") ?? ""),
    ...placeInAntora(elements),
    scripts: named("script").flatMap((script) => attribute(script, "src") ?? []),
    scriptOffset,
  });
}

function metaOf(elements: readonly HtmlElement[]): Map<string, string> {
  const meta = new Map<string, string>();
  for (const element of elements) {
    const name = attribute(element, "name")?.toLowerCase();
    const content = asShown(attribute(element, "content") ?? "");
    if (name) meta.set(name, meta.has(name) ? `${meta.get(name)}, ${content}` : content);
  }
  return meta;
}

/** Returns the elements that hold the content, or null if nothing in the page's markup points to any. */
function contentOf(elements: readonly HtmlElement[]): HtmlElement[] | null {
  const marked = elements.filter((element) => isMarked(element) && !isInMarked(element));
  if (marked.length > 0) return marked;
  const articles = elements.filter(({ tagName }) => tagName === "article");
  const ofAntora = articles.find((article) => hasClass(article, "doc"));
  const content = elements.find((each) => attribute(each, "id") === "content" && !/^h\d$|^a$/.test(each.tagName));
  const main = elements.find((each) => each.tagName === "main" || attribute(each, "role") === "main");
  const body = content?.parentNode;
  // Asciidoctor gives the body its doctype as a class, and puts the title and the footnotes beside the content.
  if (!ofAntora && body && ["article", "book", "manpage"].some((name) => hasClass(body, name)))
    return body.childNodes.filter(isElement).filter((part) => ASCIIDOCTOR_PARTS.includes(attribute(part, "id") ?? ""));
  const chosen = ofAntora ?? main ?? content ?? (articles.length === 1 ? articles[0] : undefined);
  return chosen ? [chosen] : null;
}

const isMarked = (element: HtmlElement) => attribute(element, "data-adoc-search-content") !== undefined;

function isInMarked({ parentNode }: HtmlElement): boolean {
  return isElement(parentNode) && (isMarked(parentNode) || isInMarked(parentNode));
}

/** A refresh without an address only reloads the page. One in `noscript` is text to the parser, and never gets here. */
function isRedirection(meta: HtmlElement): boolean {
  const isRefresh = attribute(meta, "http-equiv")?.toLowerCase() === "refresh";
  return isRefresh && /[;,]\s*\S/.test(attribute(meta, "content") ?? "");
}

function placeInAntora(elements: readonly HtmlElement[]): Pick<HtmlPage, "breadcrumbs" | "component"> {
  const trail = elements.find((element) => element.tagName === "nav" && hasClass(element, "breadcrumbs"));
  const breadcrumbs = trail ? elementsIn(trail).flatMap((each) => (each.tagName === "li" ? textOf(each) : [])) : [];
  const container = elements.find((each) => hasClass(each, "nav-container") && attribute(each, "data-component"));
  const name = attribute(container, "data-component");
  if (!container || !name) return { breadcrumbs, component: null };
  const version = attribute(container, "data-version") ?? "";
  const title = elementsIn(container).find((element) => hasClass(element, "title"));
  return { breadcrumbs, component: { name, version, title: (title && textOf(title)) || name } };
}

/** Returns the text that a reader sees in a line of HTML. */
export function textOfHtml(html: string): string {
  return textOf(elementsIn(parseHtml(`<body>${html}`))[0]);
}
