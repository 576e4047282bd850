// "Did you mean": each word that no document has gives way to the nearest, then commonest, term that some do.
import { analyzerFor } from "../analysis/analyzers.ts";
import { quoteValue } from "../query/print.ts";
import { compareText } from "../util/lists.ts";
import type { Counts } from "./answer.ts";
import type { PlannedQuery, PlannedWord } from "./plan/plan.ts";
import type { Slice } from "./slice.ts";
import { documentFrequency } from "./statistics.ts";
import { editDistance } from "./terms/edit-distance.ts";
import { listed } from "./terms/term-matcher.ts";

const MAX_WORDS = 8;

function termOf({ source, selection }: PlannedWord): string {
  return analyzerFor(selection.spec).fold(source.text);
}

/** For each word of the query: the documents of each term that is spelled much like it. */
export async function similarSpellings(slice: Slice, { words }: PlannedQuery): Promise<Counts[]> {
  const spellings: Counts[] = [];
  for (const word of words.slice(0, MAX_WORDS)) {
    const text = termOf(word);
    const edits = text.length < 3 ? 0 : text.length < 5 ? 1 : 2;
    const counts = new Map<string, number>();
    await slice.budget.each(await slice.similarTerms(word.selection.key, { kind: "fuzzy", text, edits }), (term) => {
      const documents = documentFrequency(slice, word.selection, listed([term]));
      if (documents > 0) counts.set(term, documents);
    });
    spellings.push(counts);
  }
  return spellings;
}

/** Null when no word changes. */
export function respell(query: string, { words }: PlannedQuery, spellings: readonly Counts[]): string | null {
  let respelled = query;
  // From the end, so that the earlier places stay right.
  for (let index = spellings.length - 1; index >= 0; index--) {
    const typed = termOf(words[index]);
    const [best] = [...spellings[index]]
      .map(([term, documents]) => ({ term, documents, edits: editDistance(typed, term) }))
      .sort((a, b) => a.edits - b.edits || b.documents - a.documents || compareText(a.term, b.term));
    if (!best || best.edits === 0) continue;
    const { start, end } = words[index].source;
    respelled = respelled.slice(0, start) + quoteValue(best.term) + respelled.slice(end);
  }
  return respelled === query ? null : respelled;
}
