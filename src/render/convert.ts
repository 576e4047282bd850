import { Extensions, load } from "@asciidoctor/core";
import type { Attributes } from "../asciidoc/document.ts";
import { type ConverterContext, ReaderConverter } from "./converter.ts";
import { withCustomMacros } from "./custom-macros.ts";
import { Includes } from "./includes.ts";
import { CUT, withoutSigns } from "./signs.ts";

/** What a document cannot change. Null unsets. The reader has its own title, outline, icons and colours. */
const FIXED_ATTRIBUTES = {
  backend: "html5",
  doctype: "article",
  notitle: "",
  showtitle: null,
  toc: null,
  icons: null,
  "source-highlighter": null,
  relfileprefix: null,
  relfilesuffix: ".adoc",
  "attribute-missing": "skip",
};

/** The HTML of the document's title, which may be empty, and of its blocks, with `CUT` between them. */
export async function convert(text: string, inherited: Attributes, context: ConverterContext): Promise<string> {
  const includes = new Includes(context.path, context.files);
  const registry = Extensions.create();
  includes.register(registry);
  const defaults = { experimental: "", docname: context.path.replace(/^.*\/|\.[^./]*$/g, ""), ...inherited };
  // A closing @ lets the document set its own value.
  const soft = Object.entries(defaults).map(([name, value]) => [name, `${withoutSigns(value)}@`]);
  const document = await load(text, {
    safe: "secure",
    logger: null,
    converter: new ReaderConverter(context),
    extension_registry: registry,
    attributes: { ...Object.fromEntries(soft), ...FIXED_ATTRIBUTES },
  });
  const title = document.hasHeader() ? `<h1 id="${document.id ?? ""}">${document.header.title}</h1>` : "";
  return withCustomMacros(title + CUT + includes.withNotes(await document.convert({ standalone: false })), text);
}
