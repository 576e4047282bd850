import { PartReader } from "./inline/part-reader.ts";
import type { UnplacedEvent } from "./outline.ts";
import { Subs } from "./structure/parts.ts";

const MAY_HAVE_MARKUP = /[*_`#^~[\\{&+$<(]|\s\s|:\S/;

export interface ReadLine {
  readonly text: string;
  /** The links, images and ids that the line holds. */
  readonly events: readonly UnplacedEvent[];
}

/**
 * Removes the markup from a title or an attribute's value. The caller must have replaced its attribute references
 * already.
 */
export function readLine(line: string, xrefText?: string): ReadLine {
  if (!MAY_HAVE_MARKUP.test(line)) return { text: line, events: [] };
  const events: UnplacedEvent[] = [];
  const reader = new PartReader(line, { note: (event) => events.push(event), xrefText: () => xrefText });
  const subs = Subs.normal & ~Subs.lines;
  reader.readPart({ kind: "text", field: "heading", start: 0, end: line.length, subs }, false);
  const { text, blocks } = reader.out.finish();
  const own = blocks.find(({ field }) => field === "heading");
  return { text: own ? text.slice(own.start, own.end).replace(/[ \t\n]+/g, " ") : "", events };
}
