import { Extensions, load } from "@asciidoctor/core";
import type { RenderAttributes } from "../context/resolved-file.ts";
import "./compat-mode.ts";
import { type ConverterContext, ReaderConverter } from "./converter.ts";
import { withCustomMacros } from "./custom-macros.ts";
import { Includes } from "./includes.ts";
import { CUT, withoutSentinels } from "./sentinels.ts";

/**
 * A document cannot change these attributes, because the reader has its own title, outline, icons and colours. Null
 * unsets one.
 */
const FIXED_ATTRIBUTES = {
  backend: "html5",
  notitle: "",
  showtitle: null,
  toc: null,
  icons: null,
  "source-highlighter": null,
  "data-uri": null,
  relfileprefix: null,
  relfilesuffix: ".adoc",
  "attribute-missing": "skip",
};

/**
 * Converts a page to HTML: first its title, which may be empty, and then its outermost blocks, with `CUT` between them.
 */
export async function convert({ hard, soft, isBook }: RenderAttributes, context: ConverterContext): Promise<string> {
  const { path, source } = context;
  const text = (await source.linesOf(path))?.join("\n") ?? "";
  const includes = new Includes(path, source);
  const registry = Extensions.create();
  includes.register(registry);
  const attributes = [
    // A closing @ lets the document set its own value.
    ...Object.entries({ experimental: "", ...soft }).map(([name, value]) => [name, `${withoutSentinels(value)}@`]),
    ...Object.entries(hard).map(([name, value]) => [name, value && withoutSentinels(value)]),
  ];
  const document = await load(text, {
    safe: "secure",
    logger: null,
    converter: new ReaderConverter(context),
    extension_registry: registry,
    attributes: { ...Object.fromEntries(attributes), ...FIXED_ATTRIBUTES, doctype: isBook ? "book" : "article" },
  });
  const title = document.hasHeader() ? `<h1 id="${document.id ?? ""}">${document.header.title}</h1>` : "";
  const html = title + CUT + includes.withNotes(await document.convert({ standalone: false }));
  return withCustomMacros(html, text, (target) => source.destinationOf("macro", target));
}
