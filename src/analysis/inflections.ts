// Generates the English inflections of a query word, so that the index needs no stems. Suffix rules propose the forms
// and the stemmer checks them: by stems alone "general" would find "generate", and by suffixes alone "car" would find
// "cared".

import { stemmer } from "stemmer";
import { isEnglishStopWord } from "./languages/stop-words.ts";

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const NOT_PLURALS = words(
  "https news ldaps ftps cors aws bus cas cms cvs dns dos ecs eks gas ios iis jms jks jws kms nfs rds sms sns sqs sts tls yes",
);
/** The stemmer mistakes the last letter of these words for a plural ending. */
const SINGULARS_IN_S = words("bus gas os plus yes");
const SHORT_VERBS = words("do go");
const ENDS_IN_Y = /[^aeiou]y$/;
const MAY_DOUBLE = /[aeiou][^aeiouwxy]$/;
const ENDS_DOUBLED = /([^aeiou])\1$/;

/**
 * Returns the other regular English forms of a lower-case word. Some are not real words, and are simply never found.
 */
export function inflections(word: string): string[] {
  if (!/^[a-z][a-z\d]{1,39}$/.test(word)) return [];
  const forms = new Set<string>();
  for (const base of possibleBases(word)) {
    const family = inflectionsOf(base);
    if (family.includes(word)) for (const form of family) forms.add(form);
  }
  forms.delete(word);
  return [...forms];
}

/**
 * Returns all that a bare lower-case word finds besides itself: its inflections, and numbered names such as "log4j2".
 */
export function otherForms(word: string): string[] {
  const takesNumber = /^[a-z][a-z\d]{1,38}[a-z]$/.test(word) && !isEnglishStopWord(word);
  return [...inflections(word), ...(takesNumber ? Array.from("123456789", (digit) => word + digit) : [])];
}

/** Returns "node" for "node's", and null for any other word. A contraction such as "it's" is no possessive. */
export function withoutPossessive(word: string): string | null {
  const bare = /^(.*[\p{L}\p{M}\p{N}+#])['’]s$/iu.exec(word)?.[1];
  return bare === undefined || isEnglishStopWord(bare.toLowerCase()) ? null : bare;
}

function possibleBases(word: string): Set<string> {
  const bare = word.replace(/(?:ing|ed|es|s)$/, "");
  const respelled = [`${bare}e`, bare.replace(ENDS_DOUBLED, "$1"), bare.replace(/i$/, "y"), bare.replace(/y$/, "ie")];
  return new Set((bare === word ? [word] : [word, bare, ...respelled]).filter(({ length }) => length >= 2));
}

function inflectionsOf(base: string): string[] {
  if (SHORT_VERBS.has(base)) return [base, `${base}es`, `${base}ing`];
  if (SINGULARS_IN_S.has(base)) return [base, `${base}es`];
  // A word of two letters or with a digit is an acronym, such as "VM" or "MP3", whose only other form is a plural.
  if (base.length === 2 || /\d/.test(base)) {
    const plural = `${base}s`;
    const isOtherWord = base.endsWith("s") || NOT_PLURALS.has(plural) || [base, plural].some(isEnglishStopWord);
    return isOtherWord ? [] : [base, plural];
  }
  const stem = stemmer(base);
  return proposedForms(base).filter((form) => isFormOf(base, stem, form));
}

function proposedForms(base: string): string[] {
  // An acronym takes a plain "s" whatever it ends in: "TTYs".
  const forms = base.endsWith("s") ? [base] : [base, `${base}s`];
  if (ENDS_IN_Y.test(base)) return [...forms, `${base}ing`, `${base.slice(0, -1)}ies`, `${base.slice(0, -1)}ied`];
  if (/^.ie$/.test(base)) return [...forms, `${base}d`, `${base[0]}ying`];
  if (/(?:s|x|z|ch|sh|[^aeiou]o)$/.test(base)) forms.push(`${base}es`);
  const root = base.endsWith("e") ? base.slice(0, -1) : base;
  forms.push(`${root}ed`, base.endsWith("ee") ? `${base}ing` : `${root}ing`);
  const doubled = base + base.slice(-1);
  return MAY_DOUBLE.test(base) ? [...forms, `${doubled}ed`, `${doubled}ing`] : forms;
}

function isFormOf(base: string, stem: string, form: string): boolean {
  if (form === base) return true;
  if (NOT_PLURALS.has(form)) return false;
  // The stemmer misjudges "tries", "tied", the "dd" of "added" and the "ed" of "embed".
  if (ENDS_IN_Y.test(base) || /^.ie$/.test(base) || ENDS_DOUBLED.test(base)) return true;
  const formStem = stemmer(form);
  return formStem === stem || formStem === base;
}
