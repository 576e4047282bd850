import { readFrontMatter } from "../../asciidoc/metadata/front-matter.ts";
import { resolveInclude, resolveXref } from "../../asciidoc/references.ts";
import { textOf } from "../html-text.ts";
import { render } from "../render.ts";

/** Renders `docs/main.adoc` beside other files. In `annotated`, «these signs» enclose each match. */
export async function renderText(annotated, { files = {}, field = "body", attributes = {} } = {}) {
  const stops = [];
  const text = annotated.replace(/«([^»]*)»/g, (_, match, offset) => {
    const start = offset - 2 * stops.length;
    stops.push({ start, end: start + match.length, field });
    return match;
  });
  const texts = new Map(Object.entries({ ...files, "main.adoc": text }).map(([name, text]) => [`docs/${name}`, text]));
  const catalog = { has: (path) => texts.has(path), components: [] };
  const library = {
    readDocument: async (path) => ({
      path,
      title: `Title of ${path}`,
      text: texts.get(path),
      bodyStart: readFrontMatter(texts.get(path), new Set()).end,
      attributes,
    }),
    resolve: async (kind, from, target) =>
      kind === "include" ? resolveInclude(target, from, catalog) : (resolveXref(target, from, catalog)?.path ?? null),
  };
  const rendering = await render(await library.readDocument("docs/main.adoc"), stops, library);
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
