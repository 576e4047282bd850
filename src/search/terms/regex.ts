import type { RE2JS } from "re2js";
import { errorMessage } from "../../util/format.ts";
import { type TermPattern, testedTerms } from "./term-matcher.ts";
import { ANY_CHARACTER, ANY_STRING, type Glob, globPattern } from "./wildcard.ts";

const MAX_PROGRAM_SIZE = 20_000;
const ONLY_LITERALS_AND_DOTS = /^(?:[\w -]|\\[./+*?-]|\.[*+]?)*$/;

let Regex: typeof RE2JS | undefined;

/**
 * Loads RE2, which must happen before a regex is compiled. It is loaded lazily because it is a quarter of a worker's
 * code and few searches need it.
 */
export async function loadRegexEngine(): Promise<void> {
  Regex ??= (await import("re2js")).RE2JS;
}

/** Compiles a regex that must match a whole term, ignoring case. Throws an `Error` for the user if it is not valid. */
export function regexPattern(source: string, fold: (text: string) => string): TermPattern {
  if (ONLY_LITERALS_AND_DOTS.test(source)) return globPattern(toGlob(source, fold));
  // Non-ASCII letters are folded as terms are. ASCII is left alone, since case has meaning in syntax such as `\W` and
  // `\p{Lu}`.
  const regex = compileRegex(source.replace(/[\u0080-\uffff]+/g, fold));
  const prefix = literalPrefix(source).toLowerCase();
  const cost = 10 + regex.programSize();
  return testedTerms({ source: `regex ${regex.pattern()}`, prefix, cost, test: (term) => regex.testExact(term) });
}

export function compileRegex(source: string, matchCase = false, maxSize = MAX_PROGRAM_SIZE): RE2JS {
  if (/(?<!\\)(?:\\\\)*(?:\\[1-9]|\(\?<?[=!])/.test(source)) {
    throw new Error("A regex cannot have back-references or look-around.");
  }
  if (!Regex) throw new Error("The regex engine is not loaded.");
  let regex: RE2JS;
  try {
    regex = Regex.compile(source, matchCase ? 0 : Regex.CASE_INSENSITIVE);
  } catch (error) {
    const cause = errorMessage(error).replace("error parsing regexp: ", "");
    // RE2JS ignores case by putting `(?i)` before the pattern, and quotes the pattern with that flag.
    const asTyped = matchCase ? cause : cause.replace(`\`(?i)${source}\``, () => `\`${source}\``);
    throw new Error(`This regex is not valid: ${asTyped}.`);
  }
  if (regex.programSize() > maxSize) {
    throw new Error(`This regex passes the limit of ${MAX_PROGRAM_SIZE.toLocaleString("en-US")} states.`);
  }
  return regex;
}

function toGlob(source: string, fold: (text: string) => string): Glob {
  const tokens = source.match(/(?:\.\*)+|\.\+?|(?:\\.|[^.\\])+/g) ?? [];
  return tokens.flatMap((token): Glob => {
    if (token === ".") return [ANY_CHARACTER];
    if (token === ".+") return [ANY_CHARACTER, ANY_STRING];
    return token.startsWith(".") ? [ANY_STRING] : [fold(token.replaceAll("\\", ""))];
  });
}

/** Returns the letters that every match must start with, or "" where that is not obvious. */
function literalPrefix(source: string): string {
  if (source.includes("|")) return "";
  // A flag group or an empty quotation can stand between a letter and its quantifier.
  return /^\w*(?![?*{]|\(\?|\\Q)/.exec(source)?.[0] ?? "";
}
