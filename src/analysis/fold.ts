const PICTOGRAPH = /\p{Extended_Pictographic}/u;
const VARIATION_SELECTORS = /[\ufe0e\ufe0f]/g;
// Folding drops the accents of Latin, Greek and Cyrillic letters, the vowel marks that Hebrew and Arabic mostly leave
// out, and invisible characters. The marks of other scripts are part of the spelling, and stay.
const IGNORED =
  /[\u0300-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|(?=\p{Mn})[\u0591-\u06ed]|\u0640|[\ufe00-\ufe0f]|\u00ad|\u200b|\u200c|\u200d|\u2060|\ufeff/gu;

/** Letters that Unicode does not decompose, and typographic forms of the joiners. */
const PLAIN_FORMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ł: "l",
    ø: "o",
    đ: "d",
    ð: "d",
    ħ: "h",
    ı: "i",
    ß: "ss",
    æ: "ae",
    œ: "oe",
    þ: "th",
    ς: "σ",
    "’": "'",
    "‘": "'",
    ʼ: "'",
    "‐": "-",
  }),
);
const HAS_PLAIN_FORM = new RegExp(`[${[...PLAIN_FORMS.keys()].join("")}]`, "g");

/** Returns the text in lower case, without accents and with straight apostrophes. */
export function fold(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  // Normalising would turn some emoji into letters, and their joiners carry meaning.
  if (PICTOGRAPH.test(text)) return text.replace(VARIATION_SELECTORS, "").toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(IGNORED, "")
    .replace(HAS_PLAIN_FORM, (letter) => PLAIN_FORMS.get(letter) ?? letter)
    .normalize("NFC");
}

function isAscii(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > 127) return false;
  return true;
}
