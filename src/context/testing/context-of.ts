import { isDocumentName, isImageName } from "../../asciidoc/files.ts";
import { readOutline } from "../../asciidoc/read-outline.ts";
import { selectLines } from "../../asciidoc/select-lines.ts";
import { Context } from "../context.ts";
import { isBuildFile } from "../files.ts";

/** The context of texts by their paths. */
export function contextOf(texts, attributes = {}) {
  const files = Object.entries(texts).map(([path, text]) => ({
    path,
    hash: text.length,
    isDocument: isDocumentName(path),
    ...(isBuildFile(path) ? { text } : isImageName(path) ? {} : { outline: readOutline(text) }),
  }));
  return new Context(files, attributes);
}

/** One of the texts as the scanner takes it. */
export function sourceIn(texts, path, context = contextOf(texts)) {
  const inputs = context.inputs(path);
  const includedTexts = inputs.included?.map((file) => selectLines(texts[file.path], file.selection).lines.join("\n"));
  return { path, text: texts[path], inputs, includedTexts };
}
