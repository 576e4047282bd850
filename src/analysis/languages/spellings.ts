// Makes up for what the stemmers cannot do with a folded term. They know some endings only with their accents, and they
// leave short words and some regular plurals alone. Each rule gives one more spelling of a term, which is stemmed too.

import { fold } from "../fold.ts";
import type { Language } from "./language-data.ts";

type Rule = (term: string) => string;

const replacing =
  (pattern: RegExp, replacement: string): Rule =>
  (term) =>
    term.replace(pattern, replacement);

/** Puts the accents back on the longest of these endings that a term has. */
function accented(list: string): Rule {
  const endings = new Map(list.split(" ").map((ending) => [fold(ending), ending]));
  const pattern = new RegExp(`(?:${[...endings.keys()].join("|")})$`);
  return (term) => term.replace(pattern, (ending) => endings.get(ending) ?? ending);
}

const shortScandinavian = replacing(/^(..)(?:e[nrt]|e?r?ne|[ae]r|[ae]?rna)$/, "$1");

const RULES: Partial<Record<Language, readonly Rule[]>> = {
  ar: [replacing(/(?<=..)ات$/, ""), replacing(/^(?:[وبكف]?ال|لل)(..+?)(?:ات)?$/, "$1")],
  bg: [replacing(/(?<=[аеиоуя])и/g, "й"), replacing(/(?<=...)(?:ът|а)$/, "")],
  da: [shortScandinavian],
  de: [replacing(/(?<=e[lr])n$/, ""), replacing(/^(..)(?:ern?|e[ns])$/, "$1")],
  el: [replacing(/(?<=[σξψ])(?:εισ|εων|εωσ|ησ)$/, "η")],
  es: [
    accented("ión ía ías ían íamos íais ó é í á ás án áis éis ís ábamos áramos iéramos ásemos iésemos"),
    replacing(/ces$/, "z"),
    replacing(/^(..[aeo])s$/, "$1"),
  ],
  fi: [(term) => term.replaceAll("a", "ä").replaceAll("o", "ö"), replacing(/a(?=.{0,3}$)/g, "ä")],
  fr: [accented("é ée és ées ère ères èrent ât âmes âtes ît îmes îtes ète ètes")],
  hu: [
    accented("ból ről tól ből ról től nál nél ért ként ül vá vé höz ön öt ök ük ünk jük át ák ét ék ához éhez ú ű"),
    replacing(/(?<=[brt])ol$/, "ól"),
    replacing(/(?<=[ae])[kt]$/, ""),
    replacing(/a(?=(?:b[ae]n?|r[ae]|n[ae]k|v[ae]l|hoz|[brt]ol)$)/, "á"),
  ],
  hy: [replacing(/(?<=...)(?:ն?եր)?[ըն]$/, "")],
  it: [accented("tà rà rò ò ì"), replacing(/^(..)i$/, "$1o"), replacing(/^(..)e$/, "$1a")],
  lt: [
    accented("ė ės ėje ėse ėms ėmis ų ių čių džių ą ią į ūs"),
    replacing(/c(?=i(?:u|o|ui|ai|us|ams|uose)$)/, "č"),
    replacing(/dz(?=i(?:u|o|ui|ai|us|ams|uose)$)/, "dž"),
  ],
  nl: [replacing(/([^aeiou])\1en$/, "$1"), replacing(/(?<=[ie]e)en$/, ""), replacing(/(?<=[aeiou]|e[lmnr])s$/, "")],
  no: [shortScandinavian],
  pt: [
    accented("ção ções ável ível ância ência ências á ás ão ámos áramos ávamos íamos ássemos êssemos íeis áveis"),
    replacing(/(?:oes|aes|aos)$/, "ao"),
    replacing(/(?<=.[aeou])is$/, "l"),
    replacing(/(?<=..)ns$/, "m"),
    replacing(/(?<=..[rsz])es$/, ""),
    replacing(/^(..[aeo])s$/, "$1"),
  ],
  ro: [
    accented("ă ează ească ând ăm ăsc ător ători ătoare aţi eţi iţi eşte eşti ităţi aţie aţia aţiune iţiune oşi"),
    replacing(/ari(?:le|lor)?$/, "are"),
  ],
  ru: [
    replacing(/(?<=[аеиоуыэюя])и(?=(?:те|ся|тесь|ш\p{L}+)?$)/u, "й"),
    replacing(/(?<=[аеоуя])(?:и|я|ю|ев|ем)$/, "й"),
  ],
  sr: [accented("aš eš iš ajući ujući eći avši ivši"), replacing(/(?<=...)em$/, "")],
  sv: [shortScandinavian],
  ta: [replacing(/ங்கள(?:்|ை|ில்|ின்|ுக்கு)$/, "ம்")],
  tr: [
    // Vowels agree within a word, so its endings have either the dotless i or the rounded vowels.
    (term) => term.replaceAll("i", "ı").replace(/(?<=m[ıu])s/, "ş"),
    (term) =>
      term
        .replaceAll("u", "ü")
        .replaceAll("o", "ö")
        .replace(/(?<=m[iü])s/, "ş"),
    replacing(/(?<=[aeiou])g(?=[aeiu]n?$)/, "ğ"),
    replacing(/(?<=..[aeiou])[ns][iu]n?$/, ""),
    replacing(/(?<=..)l[ae]r(?:[aei]|in|d[ae]n?)?$/, ""),
  ],
  uk: [replacing(/(?<=[аеиіоуюя])и$/, "й"), replacing(/(?<=[аеіоуюя])і$/, "ї"), replacing(/(?<=і)і$/, "я")],
};

/** Returns the term itself, followed by the other spellings that the language's rules give. */
export function spellingsOf(term: string, language: Language): string[] {
  return [...new Set([term, ...(RULES[language] ?? []).map((rule) => rule(term))])];
}
