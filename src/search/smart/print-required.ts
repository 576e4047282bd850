import { asciidocAnalyzer } from "../../analysis/asciidoc.ts";
import { printWord, quotePhrase } from "../../query/print.ts";
import type { Alternative, RequiredWord } from "../plan/plain-query.ts";
import { wordsOf } from "../plan/span-queries.ts";

/** Prints a required word in the query syntax. That has no way to name part of a compound, so a wildcard stands in. */
export function printRequired({ alternatives, synonyms }: RequiredWord): string {
  const printed = [...alternatives, ...(synonyms?.alternatives ?? [])].map(printAlternative);
  return printed.length > 1 ? `(${printed.join(" OR ")})` : printed[0];
}

function printAlternative({ kind, text }: Alternative): string {
  const words = text.split(" ").map((word) => printWord(word, false));
  if (kind === "phrase") return quotePhrase(text);
  if (kind === "part" || kind === "partPrefix") return `*${words[0]}*`;
  if (kind === "prefix" || kind === "completions") {
    // A symbol is no part of a term, so a wildcard with one would find nothing.
    const bare = wordsOf(asciidocAnalyzer, text);
    return bare.length > 1 ? quotePhrase(bare.join(" ")).replace(/"$/, '*"') : `${printWord(bare.join(""), false)}*`;
  }
  return words.join(" ");
}
