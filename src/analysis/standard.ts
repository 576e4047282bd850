import type { Analyzer } from "./analyzer.ts";
import { asWritten } from "./as-written.ts";
import { splitStandard } from "./standard-tokens.ts";

/** Lucene lowers each code point by itself: İ loses its dot, and a final Σ is σ like any other. */
function lowerCase(text: string): string {
  return text.replace(/[İΣ]/g, (letter) => (letter === "İ" ? "i" : "σ")).toLowerCase();
}

/** Produces the same tokens as Lucene's StandardAnalyzer. */
export const standardAnalyzer: Analyzer = asWritten({ key: "standard", split: splitStandard, fold: lowerCase });
