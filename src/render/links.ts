import type { Inline } from "@asciidoctor/core";
import type { Files } from "./files.ts";
import { escapeHtml, textOf } from "./html-text.ts";
import { withoutProbes, withoutSigns } from "./signs.ts";

const HAS_SCHEME = /^(?:[a-z][a-z\d+.-]*:|\/\/|#)/i;

/** Whether an xref or link points at another file, which may be in the library. */
export function leavesDocument(node: Inline): boolean {
  if (node.type === "xref") return Boolean(node.attributes.path);
  return node.type === "link" && !HAS_SCHEME.test(withoutProbes(node.target ?? ""));
}

export async function convertLibraryLink(node: Inline, from: string, files: Files): Promise<string> {
  const [page, anchor = ""] = textOf(withoutProbes(node.target ?? "")).split("#");
  const path = await files.resolve("xref", from, page);
  // A bare word resolves to a place in the document itself, which is not what a link to a file means.
  if (path === null || (path === from && !/\.\w+$/.test(page))) {
    const note = node.type === "xref" ? ' <span class="reader-note">not in the library</span>' : "";
    const title = escapeHtml(`Not in the library: ${page}`);
    return `<span class="dead-link" title="${title}">${node.text || node.target}</span>${note}`;
  }
  const text = node.text || escapeHtml(withoutSigns((await files.readDocument(path))?.title ?? page));
  return `<a data-path="${escapeHtml(path)}" href="#${escapeHtml(anchor)}">${text}</a>`;
}
