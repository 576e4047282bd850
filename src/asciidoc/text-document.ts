// Adapts an AsciiDoc file to the document interfaces of the search engine.

import type { IndexedDocument, SourceMap, TextDocument } from "../text/document.ts";
import { UNCHANGED } from "../text/document.ts";
import type { Appearance } from "../text/sections.ts";
import { lazy, memoize } from "../util/memoize.ts";
import type { SourceDocument } from "./document.ts";
import { ReadBuilder } from "./read-builder.ts";
import { ResolvedReferences } from "./references.ts";
import { scanDocument, sectionScanner } from "./scan.ts";
import { referencesIn } from "./substitute.ts";

export function textDocument(source: SourceDocument): TextDocument {
  return {
    path: source.path,
    text: source.text,
    scanned: lazy(() => scanDocument(source)),
    withValues(isWanted) {
      const { attributes = [] } = source.inputs;
      if (!isWanted(source.text) && !attributes.some(([, , value]) => value !== null && isWanted(value))) return null;
      return attributes.length > 0 ? withValues(source) : { text: source.text, map: UNCHANGED };
    },
  };
}

/**
 * Opens an indexed document for snippets. `source` should have the `structure` that it was indexed with, or it is
 * parsed again.
 */
export function indexedDocument(source: SourceDocument, appearances: readonly Appearance[]): IndexedDocument {
  const document = textDocument(source);
  // The scanner is held weakly, because it keeps every part of the file and is cheap to create again.
  let scanner: WeakRef<ReturnType<typeof sectionScanner>> | undefined;
  const readSection = memoize((section: number) => {
    const scan = scanner?.deref() ?? sectionScanner(source);
    scanner = new WeakRef(scan);
    return scan(section);
  });
  const around = async (section: number | null) => (section === null ? document.scanned().read : readSection(section));
  return { ...document, appearances, around };
}

function withValues(source: SourceDocument): { text: string; map: SourceMap } {
  const references = new ResolvedReferences(source, new Set());
  const out = new ReadBuilder(source.text);
  let copied = 0;
  for (const { name, offset, end } of referencesIn(source.text)) {
    const value = references.attribute(name, offset);
    if (value === undefined) continue;
    out.copy(copied, offset);
    copied = end;
    // In `{product}s` and `{product}only` the name ends with the value.
    const wordBreak = /\p{L}$/u.test(value) && /\p{Ll}/u.test(source.text.charAt(copied)) ? "-" : "";
    out.replace(value.replace(/&(?:nbsp|#160);/g, " ") + wordBreak, offset, copied);
  }
  out.copy(copied, source.text.length);
  return out.finish();
}
