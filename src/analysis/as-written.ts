// Holds what is shared by the analyzers that index a file's source as it is written, markup included.

import { UNCHANGED } from "../text/document.ts";
import { type Analyzer, type Field, type Region, SLOTS, type Term } from "./analyzer.ts";

const CONTENT: Field = { name: "content", byDefault: true };

export function wholeWord(text: string, word: string): Term {
  return { text, fromSlot: 0, toSlot: SLOTS, start: 0, end: word.length };
}

/** Makes a region of all of a text, which belongs to the top of its document. */
export function wholeText(field: string, text: string, map: Region["map"]): Region {
  return { field, role: null, section: 0, text, start: 0, end: text.length, map };
}

/** Makes an analyzer with one field and one region, in which each word has one term: its folded form. */
export function asWritten({ key, split, fold }: Pick<Analyzer, "key" | "split" | "fold">): Analyzer {
  return {
    key,
    fields: [CONTENT],
    completesLastWord: false,
    regions: ({ text }) => [wholeText(CONTENT.name, text, UNCHANGED)],
    split,
    terms: (word) => [wholeWord(fold(word), word)],
    queryWord: (word) => ({ text: fold(word), parts: [], joined: false }),
    fold,
    findsOtherForms: false,
  };
}
