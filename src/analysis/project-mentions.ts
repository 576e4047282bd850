// Finds project names in a text: a foundation, perhaps a family, and a name.

import { matchAt, type Range, rangeAt } from "../util/offsets.ts";
import type { ProjectSettings } from "./analyzer.ts";
import { normalizeName, normalizeProjectSettings } from "./project-settings.ts";

const SPACES = String.raw`[ \t\u00a0\u202f]*`;
/** Matches the whitespace between the words of a name, which may include one line break. */
const GAP = String.raw`(?=\s)${SPACES}(?:\n${SPACES})?`;

/** Only letters that have case continue a word, since Chinese and Japanese prose does not put spaces around a name. */
const IN_WORD = String.raw`[\p{LC}\p{M}\p{Nd}]`;
/** An underscore joins `mod_proxy`, but is markup in `_Apache Ant_`. */
const WORD_START = new RegExp(`(?<!${IN_WORD}_{0,2})`, "uy");
const WORD_END = `(?!_?${IN_WORD})`;
const MACRO = String.raw`[a-z]+://|(?:link|xref|mailto|image|include|footnote|ifn?def|ifeval|endif|pass|kbd|btn|menu):\S`;
const FILE_ENDING = String.raw`(?:adoc|asciidoc|html?|md|txt|pdf|png|xml|jar|zip)\b`;
/** A dot belongs to "Vert.x" and "Lucene.NET", but not to a file's ending or to a sentence that starts right after it. */
const NAME = new RegExp(
  String.raw`${GAP}(?!${MACRO})(\p{LC}(?:_?${IN_WORD}|\.(?!${FILE_ENDING})(?=\p{Ll}|\p{Lu}{2})){1,100})(?<!\.)${WORD_END}`,
  "uy",
);
/**
 * Tests the script of the first letter and not of the first character, since a foundation may start with a symbol:
 * ".NET".
 */
const LATIN = /^\P{L}*\p{sc=Latn}/u;
const CAPITALISED = /^\p{Lu}/u;
const LOWER_CASE_WORD = /^[\p{Ll}\p{M}]+$/u;
/** Matches "started" and "running", but neither "jetspeed" nor "sling". */
const PARTICIPLE = /^[a-z]{3,}(?:[^e]ed|ing)$/;
const HEADING_LINE = /={1,6}[ \t]/y;

export interface Mention extends Range {
  /** The offset at which the foundation ends. */
  readonly nameStart: number;
  readonly isExcluded: boolean;
}

/** Returns a regex source that matches any of the names literally, trying the longest first. */
function anyOf(names: readonly string[], space: string): string {
  const literal = (name: string) => name.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&").replaceAll(" ", space);
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  return names.length === 0 ? "(?!)" : `(?:${longestFirst.map(literal).join("|")})`;
}

/**
 * Returns a regex for the foundations, which finds nearly every possible mention. Plain literals without the `u` flag
 * let the regex engine skip ahead.
 */
export function foundationPattern(settings: ProjectSettings): RegExp {
  return new RegExp(anyOf(normalizeProjectSettings(settings).foundations, GAP), "gi");
}

/** Returns a function that gives the mentions of a whole document in order, those of excluded names too. */
export function mentionFinder(settings: ProjectSettings): (text: string) => Mention[] {
  const { families, exclusions } = normalizeProjectSettings(settings);
  const foundation = foundationPattern(settings);
  const family = new RegExp(`${GAP}${anyOf(families, GAP)}${WORD_END}`, "iuy");
  const excluded = new Set(exclusions);

  /** An exclusion is the last word of a name, or a whole name. */
  function isExcluded(whole: string, lastWord: string): boolean {
    const word = normalizeName(lastWord);
    return excluded.has(word) || excluded.has(word.split(".")[0]) || excluded.has(normalizeName(whole));
  }

  function mentionAt(
    text: string,
    start: number,
    nameStart: number,
    isName: (whole: string, word: string) => boolean,
  ): Mention | null {
    const inFamily = matchAt(family, text, nameStart);
    const familyEnd = nameStart + (inFamily?.[0].length ?? 0);
    const name = matchAt(NAME, text, familyEnd);
    const end = familyEnd + (name?.[0].length ?? 0);
    const whole = text.slice(start, end);
    const leavesHeading =
      name?.[0].includes("\n") && matchAt(HEADING_LINE, text, text.lastIndexOf("\n", familyEnd - 1) + 1);
    const counts =
      name !== null && !leavesHeading && LATIN.test(name[1]) === LATIN.test(whole) && isName(whole, name[1]);
    const mention = counts ? { start, end, nameStart, isExcluded: isExcluded(whole, name[1]) } : null;
    // Where there is a family but no name after it, the family is the name.
    if (!inFamily || mention?.isExcluded === false) return mention;
    return { start, end: familyEnd, nameStart, isExcluded: excluded.has(normalizeName(inFamily[0])) };
  }

  function find(text: string, isName: (whole: string, word: string) => boolean): Mention[] {
    const mentions: Mention[] = [];
    for (let found = matchAt(foundation, text, 0); found; ) {
      const mention =
        matchAt(WORD_START, text, found.index) && mentionAt(text, found.index, foundation.lastIndex, isName);
      if (mention) mentions.push(mention);
      found = matchAt(foundation, text, mention && !mention.isExcluded ? mention.end : found.index + 1);
    }
    return mentions;
  }

  return (text) => {
    // "Apache runs" and "apache started" are prose, unless the document also writes "Apache Runs".
    const capitalised = new Set<string>();
    let mayHaveProse = false;
    const all = find(text, (whole, word) => {
      if (/\p{Lu}/u.test(word)) capitalised.add(normalizeName(whole));
      mayHaveProse ||= LOWER_CASE_WORD.test(word);
      return true;
    });
    if (!mayHaveProse) return all;
    return find(text, (whole, word) => {
      const isProse = CAPITALISED.test(whole) ? LOWER_CASE_WORD.test(word) : PARTICIPLE.test(word);
      return !isProse || capitalised.has(normalizeName(whole));
    });
  };
}

/**
 * Finds the short names in a text, such as "Spark" where `mentions` has "Apache Spark". Each is returned with that
 * mention.
 */
export function findShortNames(text: string, mentions: readonly Mention[], { families }: ProjectSettings) {
  const byShortName = new Map<string, Mention>();
  for (const mention of mentions) {
    const short = normalizeName(text.slice(mention.nameStart, mention.end));
    if (!mention.isExcluded && !families.includes(short) && !byShortName.has(short)) byShortName.set(short, mention);
  }
  const pattern = new RegExp(`(?<!${IN_WORD}[_./-]?)${anyOf([...byShortName.keys()], GAP)}${WORD_END}`, "giu");
  return Array.from(byShortName.size > 0 ? text.matchAll(pattern) : []).flatMap(({ 0: written, index: start }) => {
    const of = byShortName.get(normalizeName(written));
    const isPartOfMention = rangeAt(mentions, start) !== undefined;
    return of && CAPITALISED.test(written) && !isPartOfMention ? { start, end: start + written.length, of } : [];
  });
}
