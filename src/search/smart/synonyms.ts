// Adds the project file's synonyms to the required words of a plain query.
//
// A synonym of a phrase is added to each required word of that phrase. So `delete user`, with the synonym "offboard",
// requires (delete OR offboard) AND (user OR offboard), and needs no other kind of clause.

import { fold } from "../../analysis/fold.ts";
import { inflections } from "../../analysis/inflections.ts";
import { groupBy, unique } from "../../util/lists.ts";
import type { UsedSynonyms } from "../answer.ts";
import { type Alternative, alternative, type RankingPhrase, type RequiredWord } from "../plan/plain-query.ts";
import { VARIANTS } from "../ranking/weights.ts";
import type { LibraryWords } from "./library-words.ts";
import type { SynonymMatch } from "./synonym-table.ts";

/** Each synonym is looked up in the index, so a word in very many groups, or a pasted page, uses only the first. */
const MAX_SYNONYMS_OF_WORD = 50;
const MAX_SYNONYMS_OF_QUERY = 150;

interface Candidate {
  readonly match: SynonymMatch;
  /** One member of the match's group. */
  readonly text: string;
  readonly forms: readonly Alternative[];
}

/**
 * Returns the synonyms of each required word, and a summary of them for the user. Synonyms that no document has are
 * left out. `places` are all words of the query, which the positions of the matches refer to.
 */
export async function findSynonyms(
  matches: readonly SynonymMatch[],
  places: RankingPhrase["words"],
  required: readonly RequiredWord[],
  library: LibraryWords,
): Promise<{ byWord: RequiredWord["synonyms"][]; used: UsedSynonyms[] }> {
  const requiredIn = ({ start, end }: SynonymMatch) => places.slice(start, end).filter((at) => typeof at === "number");
  const applicable = matches.filter((match) => requiredIn(match).length > 0);
  if (applicable.length === 0) return { byWord: [], used: [] };
  const candidates = groupBy(applicable, ({ start, end }) => `${start} ${end}`)
    .flatMap(candidatesOf)
    .slice(0, MAX_SYNONYMS_OF_QUERY);
  const documents = await library.documentsOf([
    ...candidates.flatMap(({ forms }) => forms),
    ...required.map(({ alternatives }) => alternatives[0]),
  ]);
  const found = candidates
    .map((candidate) => ({ ...candidate, forms: candidate.forms.filter((form) => documents(form) > 0) }))
    .filter(({ forms }) => forms.length > 0);

  const byWord = required.map(({ alternatives: [own] }, place) => {
    const forms = found.flatMap(({ match, forms }) => (requiredIn(match).includes(place) ? forms : []));
    const lightestFirst = forms.toSorted((a, b) => a.weight - b.weight);
    const alternatives = [...new Map(lightestFirst.map((form) => [fold(form.text), form])).values()];
    return forms.length > 0 ? { alternatives, documents: Math.max(...[own, ...forms].map(documents)) } : undefined;
  });
  const others = found.filter(({ match, text }) => text !== match.member.text);
  const used = groupBy(others, ({ match }) => match.member.text).map((all) => ({
    of: all[0].match.member.text,
    found: unique(all.map(({ text }) => text)),
  }));
  return { byWord, used };
}

/** Returns what to look for in place of some words of the query. All of `matches` are matches of those same words. */
function candidatesOf(matches: readonly SynonymMatch[]): Candidate[] {
  const candidates: Candidate[] = [];
  for (const match of matches) {
    const { member, start, end, isHalfTyped } = match;
    // A typed phrase also counts as a whole, on top of its words. Its synonym can then rank below the phrase and still
    // above a text that has only the scattered words.
    const isPhrase = end - start > 1;
    const factor = isHalfTyped ? VARIANTS.completion : 1;
    for (const text of member.group) {
      if (candidates.length === MAX_SYNONYMS_OF_WORD) return candidates;
      const isOwn = text === member.text;
      if (isOwn && !isPhrase && member.wordCount === 1) continue;
      const weight = factor * (isOwn ? 1 : VARIANTS.synonym * (isPhrase ? 2 : 1));
      candidates.push({ match, text, forms: formsToFind(text, weight) });
    }
  }
  return candidates;
}

/** A bare word finds its own inflections. A phrase does not, so "log on" is also looked for as "logging on". */
function formsToFind(member: string, weight: number): Alternative[] {
  const words = member.trim().split(/\s+/);
  if (words.length === 1) return words[0] === "" ? [] : [alternative("word", words[0], weight)];
  const inflected = [0, words.length - 1].flatMap((at) =>
    inflections(fold(words[at])).map((form) => words.with(at, form)),
  );
  return [words, ...inflected].map((each) => alternative("phrase", each.join(" "), weight));
}
