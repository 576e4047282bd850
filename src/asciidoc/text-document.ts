// An AsciiDoc file as the engine takes it.

import type { IndexedDocument, ReadText, ScannedDocument, SourceMap, TextDocument } from "../text/document.ts";
import { UNCHANGED } from "../text/document.ts";
import type { Appearance } from "../text/sections.ts";
import { firstIndex } from "../util/lists.ts";
import type { SourceDocument } from "./document.ts";
import { ReadBuilder } from "./read-builder.ts";
import { ResolvedReferences } from "./references.ts";
import { scanDocument } from "./scan.ts";
import { referencesIn } from "./substitute.ts";

export function textDocument(source: SourceDocument): TextDocument {
  let scanned: ScannedDocument | undefined;
  return {
    path: source.path,
    text: source.text,
    scanned() {
      scanned ??= scanDocument(source);
      return scanned;
    },
    withValues(isWanted) {
      const { attributes = [] } = source.inputs;
      if (!isWanted(source.text) && !attributes.some(([, , value]) => value !== null && isWanted(value))) return null;
      return attributes.length > 0 ? withValues(source) : { text: source.text, map: UNCHANGED };
    },
  };
}

/** `restarts` are those of the scan that indexed it. */
export function indexedDocument(
  source: SourceDocument,
  restarts: readonly number[],
  appearances: readonly Appearance[],
): IndexedDocument {
  const document = textDocument(source);
  const ranges = new Map<number, ReadText>();
  return {
    ...document,
    appearances,
    async around(section) {
      // A few differences between pages depend on the rest of the file.
      if (section === null || restarts.length === 0 || source.inputs.otherReadings) return document.scanned().read;
      const next = 2 * firstIndex(restarts.length / 2, (pair) => restarts[pair * 2] > section);
      const range = {
        section: restarts[next - 2] ?? 0,
        start: restarts[next - 1] ?? 0,
        end: restarts[next + 1] ?? source.text.length,
      };
      const read = ranges.get(next) ?? scanDocument(source, range).read;
      ranges.set(next, read);
      return read;
    },
  };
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
