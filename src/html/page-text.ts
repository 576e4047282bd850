// The text of a built page, as it is published and as the engine takes it.

import { type Block, type ReadText, type TextField, UNCHANGED } from "../text/document.ts";

export type TextBlock = readonly [field: TextField, text: string];

export interface SectionText {
  /** That of its heading, where the page's title has 0. */
  readonly level: number;
  /** Its title or heading first. */
  readonly blocks: readonly TextBlock[];
}

export interface HtmlSection extends SectionText {
  readonly title: string;
  /** What a link to it ends in. Null at the top of the page. */
  readonly id: string | null;
  /** The number of the section that holds it. Null for the top of the page. */
  readonly parent: number | null;
}

/** For sections in a row, of which the first has the number `first`. */
export function readTextOf(sections: readonly SectionText[], first = 0): ReadText {
  const texts: string[] = [];
  const blocks: Block[] = [];
  let start = 0;
  for (const [at, { level, blocks: own }] of sections.entries()) {
    for (const [field, text] of own) {
      blocks.push({ field, section: first + at, level, variant: 0, start, end: start + text.length });
      texts.push(text);
      start += text.length + 1;
    }
  }
  return { text: texts.join("\n"), blocks, map: UNCHANGED };
}
