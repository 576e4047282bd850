// The text of a built page is published as sections of blocks, from which the engine's form of it is derived.

import { type Block, type ReadText, type TextField, UNCHANGED } from "../text/document.ts";

export type TextBlock = readonly [field: TextField, text: string];

export interface SectionText {
  /** The level of the section's heading. The page's title has level 0. */
  readonly level: number;
  /** The first block is the section's heading, or the page's title. */
  readonly blocks: readonly TextBlock[];
}

export interface HtmlSection extends SectionText {
  readonly title: string;
  /** The fragment that links to the section, or null at the top of the page. */
  readonly id: string | null;
  /** The number of the enclosing section, or null for the top of the page. */
  readonly parent: number | null;
}

/** Joins consecutive sections into the text that the engine reads. `first` is the number of the first of them. */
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
