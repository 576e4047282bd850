// Detects a document's language without loading any stemmer or stop list, so that only those of the languages in use
// need be loaded.

import type { ScannedDocument } from "../../text/document.ts";
import { unique } from "../../util/lists.ts";
import { LANGUAGES, type Language } from "./language-data.ts";

const SAMPLE_LENGTH = 1200;
const ENGLISH = /\b(?:the|and|with|that|this|you)\b/g;

/**
 * The first pattern that matches decides. So the letters or words of one language come before the script that it
 * shares.
 */
const BY_SCRIPT: readonly (readonly [Language, RegExp])[] = [
  ["uk", /[іїєґ]\p{sc=Cyrl}/u],
  ["sr", /[ђјљњћџ]/],
  ["bg", /ъ[бвгдзклмнпрстхчщ]/],
  ["ru", /\p{sc=Cyrl}{4}/u],
  ["el", /\p{sc=Grek}{4}/u],
  ["ar", /\p{sc=Arab}{3}/u],
  ["hy", /\p{sc=Armn}{3}/u],
  ["ta", /\p{sc=Taml}{3}/u],
  ["ne", /छन्|गर्नु|हुन्छ/],
  ["hi", /\p{sc=Deva}{3}/u],
];

/** Lists, for each language, frequent words that English does not have. */
const BY_WORDS = Object.entries({
  de: "der die das und ist nicht sind mit ein eine den von zu für auf wird werden im",
  fr: "le la les des est et une dans pour que du sur avec pas sont un au",
  es: "el la los las una que para con por del es se en y como está",
  it: "il che di della per una sono non con gli è un nel le del si",
  pt: "os uma que não para com é são em da dos um você pelo o",
  nl: "het een van de niet zijn voor met wordt op dat en te worden",
  sv: "och att är det som för inte på en av med till ett",
  da: "og er det som ikke på af til en med et ved hvad bliver",
  no: "og er det som ikke på av til en med et å hva blir",
  fi: "ja on ei että ovat tai kun myös joka voi tämä kanssa",
  hu: "az és hogy nem egy van vagy meg ez csak kell",
  ro: "și este în cu pentru care sunt nu din pe să o",
  tr: "ve bir bu için ile olarak daha veya değil gibi olan",
  id: "yang dan untuk dengan ini tidak dari adalah pada akan di",
  lt: "ir yra kad su į iš arba kaip tai galite",
  ga: "agus tá ar na leis bhfuil sé go ag",
} satisfies Partial<Record<Language, string>>).map(([code, words]) => [code, new Set(words.split(" "))] as const);

/** Returns the declared or detected language, or null for English and for a language that has no stemmer. */
export function detectLanguage({ lang, read: { text, blocks } }: ScannedDocument): Language | null {
  const declared = asLanguage(
    lang
      ?.toLowerCase()
      .replace(/[-_].*/, "")
      .replace(/^n[bn]$/, "no"),
  );
  if (declared) return declared;
  let sample = "";
  for (let at = 0; at < blocks.length && sample.length < SAMPLE_LENGTH; at++) {
    const { field, start, end } = blocks[at];
    if (field === "body" || field === "summary" || field === "title")
      sample += `${text.slice(start, Math.min(end, start + SAMPLE_LENGTH))} `;
  }
  const english = sample.match(ENGLISH)?.length ?? 0;
  if (english * 200 > sample.length) return null;
  const lowerCase = sample.toLowerCase();
  const byScript = /[\u0370-\u0bff]/.test(sample) && BY_SCRIPT.find(([, letters]) => letters.test(lowerCase));
  if (byScript) return byScript[0];
  const words = unique(lowerCase.match(/\p{L}+/gu) ?? []);
  let best = { code: "", count: Math.max(1, english) };
  for (const [code, frequent] of BY_WORDS) {
    const count = words.filter((word) => frequent.has(word)).length;
    if (count > best.count && count * 25 > words.length) best = { code, count };
  }
  return asLanguage(best.code);
}

function asLanguage(code = ""): Language | null {
  const isKnown = (each: string): each is Language => Object.hasOwn(LANGUAGES, each);
  return isKnown(code) ? code : null;
}
