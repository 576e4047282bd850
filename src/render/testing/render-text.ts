import { readFrontMatter } from "../../asciidoc/metadata/front-matter.ts";
import { contextOf } from "../../context/testing/context-of.ts";
import { textOf } from "../html-text.ts";
import { render } from "../render.ts";

/** Renders `docs/main.adoc` beside other files. In `annotated`, «these signs» enclose each match. */
export async function renderText(
  annotated,
  { files = {}, field = "body", attributes = {}, page = null, showsConditionalText = false } = {},
) {
  const stops = [];
  const text = annotated.replace(/«([^»]*)»/g, (_, match, offset) => {
    const start = offset - 2 * stops.length;
    stops.push({ start, end: start + match.length, field });
    return match;
  });
  const texts = Object.fromEntries(
    Object.entries({ ...files, "main.adoc": text }).map(([name, text]) => [`docs/${name}`, text]),
  );
  const context = contextOf(
    texts,
    Object.fromEntries(Object.entries(attributes).map(([name, value]) => [`${name}@`, value])),
  );
  const library = {
    readDocument: async (path) => ({ path, text: texts[path], bodyStart: readFrontMatter(texts[path], new Set()).end }),
    resolved: async (path) => context.resolved(path),
  };
  const path = "docs/main.adoc";
  const rendering = await render(await library.readDocument(path), { page, showsConditionalText }, stops, library);
  const html = rendering.title + rendering.chunks.join("");
  const signed = html.replace(/<mark data-stop="[^"]*">([^<]*)<\/mark>/g, "«$1»");
  return {
    ...rendering,
    html,
    unmarkedHtml: signed.replace(/[«»]/g, ""),
    /** The rendered text on one line, with its marks in the same signs. */
    text: textOf(signed).replaceAll("»«", "").replace(/\s+/g, " ").trim(),
  };
}
