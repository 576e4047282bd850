import { isDocumentName } from "../../asciidoc/files.ts";
import { readFrontMatter } from "../../asciidoc/metadata/front-matter.ts";
import { contextOf } from "../../context/testing/context-of.ts";
import { textOf } from "../html-text.ts";
import { render } from "../render.ts";

/** Returns a text without its «guillemets», and the ranges that they enclosed. */
function readAnnotations(annotated, field) {
  const highlights = [];
  const text = annotated.replace(/«([^»]*)»/g, (_, match, offset) => {
    const start = offset - 2 * highlights.length;
    highlights.push({ start, end: start + match.length, field });
    return match;
  });
  return { text, highlights };
}

/** Renders `docs/main.adoc` beside other files. In `annotated` and in those files, «guillemets» enclose each match. */
export async function renderText(
  annotated,
  { files = {}, field = "body", attributes = {}, page = null, showsConditionalText = false, wantedLine = null } = {},
) {
  const read = new Map(
    Object.entries({ ...files, "main.adoc": annotated }).map(([name, text]) => [
      `docs/${name}`,
      readAnnotations(text, field),
    ]),
  );
  const texts = Object.fromEntries(Array.from(read, ([path, { text }]) => [path, text]));
  const context = contextOf(
    texts,
    Object.fromEntries(Object.entries(attributes).map(([name, value]) => [`${name}@`, value])),
  );
  const library = {
    readDocument: async (path) => ({
      path,
      isDocument: isDocumentName(path),
      text: texts[path],
      bodyStart: readFrontMatter(texts[path], new Set()).end,
    }),
    resolved: async (path) => context.resolved(path),
    highlights: async (paths) => paths.map((path) => read.get(path).highlights),
  };
  const path = "docs/main.adoc";
  const rendering = await render(
    await library.readDocument(path),
    { page, showsConditionalText, wantedLine },
    read.get(path).highlights,
    library,
  );
  const html = rendering.title + rendering.htmlParts.join("");
  const signed = html.replace(/<mark data-match="[^"]*">([^<]*)<\/mark>/g, "«$1»");
  return {
    ...rendering,
    html,
    unmarkedHtml: signed.replace(/[«»]/g, ""),
    /** The rendered text on one line, with its marks in the same sentinels. */
    text: textOf(signed).replaceAll("»«", "").replace(/\s+/g, " ").trim(),
  };
}

/** Renders a document of a library without a query, and returns all of its HTML. */
export async function renderDocument(documents, path, options = {}) {
  const files = {
    readDocument: (each) => documents.readDocument(each),
    resolved: (each) => documents.resolved(each),
    highlights: async () => [],
  };
  const defaults = { page: null, showsConditionalText: false, wantedLine: null };
  const rendering = await render(await files.readDocument(path), { ...defaults, ...options }, [], files);
  return { ...rendering, body: rendering.htmlParts.join("") };
}
