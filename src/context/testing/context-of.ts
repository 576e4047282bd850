import { isDocumentName, isImageName } from "../../asciidoc/files.ts";
import { readOutline } from "../../asciidoc/read-outline.ts";
import { textOfLines } from "../../asciidoc/select-lines.ts";
import { LineIndex } from "../../util/line-index.ts";
import { Context } from "../context.ts";
import { needsText } from "../files.ts";

/** The context of texts by their paths. */
export function contextOf(texts, attributes = {}) {
  const files = Object.entries(texts).map(([path, text]) => ({
    path,
    hash: text.length,
    isDocument: isDocumentName(path),
    text: needsText(path) ? text : undefined,
    outline: isImageName(path) ? undefined : readOutline(text, isDocumentName(path)),
  }));
  return new Context(files, attributes);
}

/** One of the texts as the scanner takes it. */
export function sourceIn(texts, path, context = contextOf(texts)) {
  const inputs = context.inputs(path);
  const includedTexts = inputs.included?.map(({ pieces }) =>
    pieces.map((piece) => textOfLines(new LineIndex(texts[piece.path]), piece.lines)).join("\n"),
  );
  return { path, text: texts[path], inputs, includedTexts };
}
