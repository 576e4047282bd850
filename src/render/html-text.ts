// Reads and marks the text of an HTML string, as a worker has no DOM. Safety is left to the sanitiser.

import { decodeHTMLStrict } from "entities/decode";
import type { Range } from "../util/offsets.ts";

export const TAG = /<!--[\s\S]*?(?:-->|$)|<\/?[a-z][^<>]*>/i;
const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,30});/i;
const TAG_OR_ENTITY = new RegExp(`(${TAG.source}|${ENTITY.source})`, "gi");

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A tag has no text. An entity cannot stand for one of the noncharacters that the renderer uses as sentinels. */
function textOfToken(token: string): string {
  return token.startsWith("<") ? "" : decodeHTMLStrict(token).replace(/[\ufdd0-\ufdef]/, "\ufffd");
}

export function textOf(html: string): string {
  return html.replace(TAG_OR_ENTITY, textOfToken);
}

/** Wraps ranges of `textOf(html)` in elements that never cross a tag. The ranges must be in order and not overlap. */
export function markHtml<Span extends Range>(
  html: string,
  spans: readonly Span[],
  tag: string,
  attributesOf: (span: Span) => string,
): string {
  if (spans.length === 0) return html;
  let output = "";
  let offset = 0;
  let next = 0;
  let open: Span | null = null;
  const write = (part: string, span: Span | null) => {
    if (span !== open) output += (open ? `</${tag}>` : "") + (span ? `<${tag} ${attributesOf(span)}>` : "");
    open = span;
    output += part;
  };
  const spanHere = () => {
    while (next < spans.length && spans[next].end <= offset) next++;
    return next < spans.length && spans[next].start <= offset ? spans[next] : null;
  };

  html.split(TAG_OR_ENTITY).forEach((part, index) => {
    // A bare line end stands between blocks, where a mark is out of place.
    const isBetweenBlocks = part === "\n";
    if (index % 2 === 1 || isBetweenBlocks) {
      const text = isBetweenBlocks ? part : textOfToken(part);
      write(part, text === "" || isBetweenBlocks ? null : spanHere());
      offset += text.length;
      return;
    }
    for (let rest = part; rest !== ""; ) {
      const span = spanHere();
      const length = Math.min(rest.length, (span?.end ?? spans[next]?.start ?? Infinity) - offset);
      write(rest.slice(0, length), span);
      rest = rest.slice(length);
      offset += length;
    }
  });
  write("", null);
  return output;
}
