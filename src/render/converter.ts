import { type AbstractNode, type Block, Html5Converter, type Inline, type Section } from "@asciidoctor/core";
import type { Formula } from "./formulas.ts";
import { escapeHtml, textOf } from "./html-text.ts";
import { convertLibraryLink, leavesDocument } from "./links.ts";
import type { PageSource } from "./page-source.ts";
import { CUT, withoutProbes } from "./sentinels.ts";

const OUTER_CONTEXTS = new Set(["document", "preamble", "section"]);
const UNKNOWN_BLOCK_MACRO = /^[\w-]+::\S*\[.*\]$/;
const VIDEO_SITES = new Map([
  ["youtube", "https://www.youtube.com/watch?v="],
  ["vimeo", "https://vimeo.com/"],
]);
const ICONS = new Map(
  Object.entries({ check: "✓", times: "✗", close: "✗", remove: "✗", warning: "⚠", star: "★", heart: "♥", info: "ⓘ" }),
);

export interface ConverterContext {
  readonly path: string;
  readonly source: PageSource;
  readonly colour: (html: string, language: string) => string;
  /** The converter appends each formula here, and gives its element the index as `data-formula`. */
  readonly formulas: Formula[];
}

/**
 * Produces Asciidoctor's HTML with two differences: sections are not nested, so that the page can insert them a few at
 * a time, and nothing needs a server.
 */
export class ReaderConverter extends Html5Converter {
  readonly #context: ConverterContext;

  constructor(context: ConverterContext) {
    super("html5");
    this.#context = context;
  }

  override async convert(node: AbstractNode, transform?: string | null, options?: object | null) {
    const html = await super.convert(node, transform, options);
    const isOuter = node.isBlock() && !node.document.nested() && OUTER_CONTEXTS.has(node.getParent()?.context ?? "");
    return isOuter ? `${CUT}${html ?? ""}` : html;
  }

  override convert_preamble(node: Block) {
    return node.content();
  }

  override async convert_section(node: Section) {
    const tag = `h${Math.min(6, Math.max(2, node.level + 1))}`;
    return `<${tag}${idOf(node)} class="section">${numberOf(node)}${node.captionedTitle()}</${tag}>\n${await node.content()}`;
  }

  override async convert_paragraph(node: Block) {
    if (UNKNOWN_BLOCK_MACRO.test(withoutProbes(node.source))) node.addRole("unknown-macro");
    if (isSynopsis(node))
      return `<div${idOf(node)} class="synopsis">${titleOf(node)}\n<p>${await node.content()}</p></div>`;
    return super.convert_paragraph(node);
  }

  override async convert_admonition(node: Block) {
    return `<div${idOf(node)} class="admonition ${node.getAttribute("name")}">
<div class="label">${node.getAttribute("textlabel")}</div>${titleOf(node)}
<div class="content">${await node.content()}</div></div>`;
  }

  override convert_example(node: Block) {
    if (node.getAttribute("1") === "tabs") node.addRole("tabs");
    return super.convert_example(node);
  }

  override convert_open(node: Block) {
    if (node.getAttribute("1") === "tabs") node.addRole("tabs");
    return super.convert_open(node);
  }

  override async convert_listing(node: Block) {
    const code = this.#context.colour(await node.content(), node.getAttribute("language", ""));
    return `<div${idOf(node)} class="listingblock">${titleOf(node)}\n<pre>${code}</pre></div>`;
  }

  override async convert_stem(node: Block) {
    const html = await node.content();
    const index = this.#addFormula(node.style, html, true);
    return `<div${idOf(node)} class="stemblock">${titleOf(node)}\n<pre data-formula="${index}">${html}</pre></div>`;
  }

  override async convert_image(node: Block) {
    return withTarget(await super.convert_image(node), node.getAttribute("target"), node);
  }

  override async convert_video(node: Block) {
    const address = (VIDEO_SITES.get(node.getAttribute("poster")) ?? "") + node.getAttribute("target");
    return `<div${idOf(node)} class="paragraph">${titleOf(node)}\n<p>▶ <a href="${address}">${address}</a></p></div>`;
  }

  override convert_audio(node: Block) {
    return this.convert_video(node);
  }

  override async convert_inline_image(node: Inline) {
    const target = node.target ?? "";
    if (node.type !== "icon") return withTarget(await super.convert_inline_image(node), target, node);
    return ICONS.get(withoutProbes(target).split("-")[0]) ?? `<span class="icon">${target}</span>`;
  }

  override async convert_inline_callout(node: Inline) {
    return `<b class="conum">${node.text}</b>`;
  }

  override async convert_inline_quoted(node: Inline) {
    if (node.type !== "latexmath" && node.type !== "asciimath") return super.convert_inline_quoted(node);
    const index = this.#addFormula(node.type, node.text ?? "", false);
    return `<code class="formula" data-formula="${index}">${node.text}</code>`;
  }

  override async convert_inline_anchor(node: Inline) {
    if (leavesDocument(node)) return convertLibraryLink(node, this.#context.source);
    if (node.type !== "xref" || node.text) return super.convert_inline_anchor(node);
    node.attributes.refid = withoutProbes(node.attributes.refid ?? "");
    // The text is borrowed from a heading, whose matches are marked where it stands.
    return withoutProbes(await super.convert_inline_anchor(node));
  }

  #addFormula(style: string | null, html: string, isBlock: boolean): number {
    const notation = style === "asciimath" ? "asciimath" : "latexmath";
    return this.#context.formulas.push({ notation, source: textOf(html), isBlock }) - 1;
  }
}

function idOf(node: AbstractNode): string {
  return node.id ? ` id="${node.id}"` : "";
}

function titleOf(node: Block): string {
  return node.hasTitle() ? `\n<div class="title">${node.captionedTitle()}</div>` : "";
}

/** Adds the image's target as written and the current `imagesdir`, by which the page finds the file in the library. */
function withTarget(html: string, target: string, node: AbstractNode): string {
  const imagesdir = escapeHtml(node.document.getAttribute("imagesdir", ""));
  return html.replace("<img ", () => `<img data-target="${escapeHtml(textOf(target))}" data-imagesdir="${imagesdir}" `);
}

/** Returns the number that stands before a section's title, by the rules of Asciidoctor's own converter. */
function numberOf(section: Section): string {
  const { document, level, sectname } = section;
  if (section.caption || !section.numbered || level > Number(document.getAttribute("sectnumlevels", 3))) return "";
  const isInBook = level < 2 && document.doctype === "book" && (sectname === "chapter" || sectname === "part");
  const signifier = isInBook ? document.getAttribute(`${sectname}-signifier`, "") : "";
  return `${signifier} ${isInBook && sectname === "part" ? section.sectnum(".", ":") : section.sectnum()} `.trimStart();
}

/**
 * Tells whether a paragraph is a man page's synopsis, in which each way to call the command must stay on its own line.
 */
function isSynopsis(paragraph: Block): boolean {
  const parent = paragraph.getParent();
  const isInSynopsis =
    parent?.context === "section" && /^synopsis$/i.test(withoutProbes(String((parent as Section).title)));
  return (
    paragraph.getAttribute("1") === "synopsis" ||
    (isInSynopsis && /\(\d\w*\)$/.test(withoutProbes(paragraph.document.getAttribute("doctitle", ""))))
  );
}
