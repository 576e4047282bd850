// Defines the default analyzer, which indexes the text as a reader sees it, divided into fields.

import { UNCHANGED } from "../text/document.ts";
import type { Analyzer, Field, Region } from "./analyzer.ts";
import { wholeText } from "./as-written.ts";
import { fold } from "./fold.ts";
import { componentsOf, humpsOf, identifierTerms } from "./identifier-parts.ts";
import { splitWords } from "./split-words.ts";

const FIELDS: readonly Field[] = [
  { name: "title", byDefault: true, isShared: true },
  { name: "heading", byDefault: true },
  { name: "body", byDefault: true },
  { name: "body", role: "definition", byDefault: true },
  { name: "body", role: "summary", byDefault: true, isShared: true },
  { name: "code", byDefault: true },
  { name: "link", byDefault: true },
  { name: "author", byDefault: true, isShared: true },
  { name: "keywords", byDefault: true, isShared: true },
  { name: "description", byDefault: true, isShared: true },
  { name: "path", byDefault: true, isShared: true },
  { name: "comment", byDefault: false },
];

/** Matches words such as "open-source", which are also written apart. `max_size` and `AR-7` are not. */
const HYPHENATED_WORDS = /^\p{L}+(?:-\p{L}+)+$/u;

export const asciidocAnalyzer: Analyzer = {
  key: "asciidoc",
  fields: FIELDS,
  completesLastWord: true,
  splitsWildcards: true,
  regions({ path, scanned }) {
    const { read, metadata } = scanned();
    const { text, map } = read;
    const regions = read.blocks.map((block): Region => {
      const { field, section, level, variant, start, end } = block;
      const role = field === "term" ? "definition" : field === "summary" ? field : null;
      return { field: role ? "body" : field, role, section, level, variant, text, start, end, map };
    });
    regions.push(wholeText("path", path, UNCHANGED));
    if (!read.blocks.some((block) => block.field === "title")) regions.push(wholeText("title", metadata.title, null));
    return regions;
  },
  split: splitWords,
  terms: identifierTerms,
  queryWord(word) {
    const text = fold(word);
    const components = componentsOf(text);
    const humps = humpsOf(word);
    return {
      text,
      parts: components.length > 1 ? components : [],
      humps: humps.length > components.length ? humps : [],
      joined: !HYPHENATED_WORDS.test(text),
    };
  },
  fold,
  findsOtherForms: true,
};
