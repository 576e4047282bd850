import type { Inline } from "@asciidoctor/core";
import type { Destination } from "../context/target-resolution.ts";
import { escapeHtml, textOf } from "./html-text.ts";
import type { PageSource } from "./page-source.ts";
import { withoutProbes, withoutSentinels } from "./sentinels.ts";

/**
 * These substitutions are applied to the title of an xref's target. Its attributes were already replaced in its own
 * page.
 */
const TITLE_SUBS = ["specialcharacters", "quotes", "replacements", "macros", "post_replacements"];
const HAS_SCHEME = /^(?:[a-z][a-z\d+.-]*:|\/\/|#)/i;

/** Every node has `applySubs`, though Asciidoctor's types do not say so. */
type Substituting = Inline & { applySubs(text: string, subs: string[]): Promise<string> };

/** Tells whether an xref or link points at a place outside the rendered text, and so perhaps at another file. */
export function leavesDocument(node: Inline): boolean {
  if (node.type === "link") return !HAS_SCHEME.test(withoutProbes(node.target ?? ""));
  const { path, refid } = node.attributes;
  return node.type === "xref" && Boolean(path || (refid && !node.document.catalog.refs[withoutProbes(refid)]));
}

export function libraryLink({ path, anchor }: Destination, html: string): string {
  return `<a data-path="${escapeHtml(path)}" href="#${escapeHtml(anchor)}">${html}</a>`;
}

export async function convertLibraryLink(node: Inline, source: PageSource): Promise<string> {
  const written = node.type === "xref" && !node.attributes.path ? node.attributes.refid : node.target;
  const target = textOf(withoutProbes(written ?? ""));
  const found = source.destinationOf(node.type === "xref" ? "xref" : "link", target);
  if (found === null) {
    const note = node.type === "xref" ? ' <span class="reader-note">not in the library</span>' : "";
    return `<span class="dead-link" title="${escapeHtml(`Not in the library: ${target}`)}">${node.text || written}</span>${note}`;
  }
  // A title is AsciiDoc, but its own xrefs are not followed.
  const title = withoutSentinels(found.title).replace(
    /<<(?:[^,>]*,)?([^>]*)>>|(?:xref|link):[^[]*\[([^\]]*)\]/g,
    "$1$2",
  );
  return libraryLink(found, node.text || (title ? await (node as Substituting).applySubs(title, TITLE_SUBS) : written));
}
