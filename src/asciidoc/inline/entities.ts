import { matchAt } from "../../util/offsets.ts";
import type { InlineReader } from "./inline-reader.ts";

const ENTITY = /&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|([a-zA-Z][a-zA-Z\d]{1,9}));/y;

/** HTML's names for U+00A0 to U+00FF, and for the Greek letters from alpha on, in order. */
const LATIN_1 =
  "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute " +
  "micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig " +
  "Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash " +
  "Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute " +
  "ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc " +
  "uuml yacute thorn yuml";
const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon " +
  "phi chi psi omega";
/** Each name is followed by its character. */
const OTHERS =
  "amp& lt< gt> quot\" apos' lsquo‘ rsquo’ ldquo“ rdquo” bdquo„ ndash– mdash— hellip… bull• trade™ euro€ dagger† " +
  "larr← uarr↑ rarr→ darr↓ harr↔ lArr⇐ rArr⇒ hArr⇔ le≤ leq≤ ge≥ geq≥ ne≠ asymp≈ equiv≡ minus− infin∞ sum∑ radic√ isin∈ and∧ " +
  "or∨ lceil⌈ rceil⌉ lfloor⌊ rfloor⌋ prime′ check✓ cross✗ hearts♥ OEligŒ oeligœ ScaronŠ scaronš lbrace{ rbrace} " +
  "lsqb[ rsqb] vert| ast* num# plus+ lowbar_ grave` commat@ ensp\u2002 emsp\u2003 thinsp\u2009 zwnj\u200C zwj\u200D";

const NAMED = new Map<string, string>([
  ...LATIN_1.split(" ").map((name, index) => [name, String.fromCharCode(0xa0 + index)] as const),
  ...GREEK.split(" ").flatMap((name, index) => {
    const letter = String.fromCharCode(0x3b1 + index);
    return [[name, letter] as const, [name[0].toUpperCase() + name.slice(1), letter.toUpperCase()] as const];
  }),
  ...OTHERS.split(" ").map((pair) => [pair.slice(0, -1), pair.slice(-1)] as const),
]);

/** They only steer where a line breaks, and would cut a word in two. */
const INVISIBLE = /^[\u00AD\u200B\u2060]$/;

export function readEntity(inline: InlineReader, at: number): number {
  const match = matchAt(ENTITY, inline.text, at);
  if (match === null) return at + 1;
  const [whole, decimal, hexadecimal, name] = match;
  const character = name ? NAMED.get(name) : characterOf(decimal ? Number(decimal) : Number.parseInt(hexadecimal, 16));
  if (character === undefined) return at + 1;
  return inline.replace(at, at + whole.length, INVISIBLE.test(character) ? "" : character);
}

function characterOf(codePoint: number): string | undefined {
  const isSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
  return codePoint === 0 || codePoint > 0x10ffff || isSurrogate ? undefined : String.fromCodePoint(codePoint);
}
