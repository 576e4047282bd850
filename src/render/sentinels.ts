// Sentinels are markers that travel through Asciidoctor inside the text. They are Unicode noncharacters, which exist
// for such use: no markup reacts to them, and generated section ids leave them out. A numbered sentinel is its number
// in hexadecimal, written with noncharacters as digits, and an end character that tells a probe from a note.

const DIGIT_ZERO = 0xfdd0;
const PROBE_END = "\ufde0";
const NOTE_END = "\ufde1";

/** This sentinel stands where the HTML can be cut into parts that parse on their own. */
export const CUT = "\ufde2";
/** This sentinel holds the place of something that the syntax highlighter must not see. */
export const HOLE = "\ufde3";

export const PROBE = /[\ufdd0-\ufddf]+\ufde0/g;
export const NOTE = /[\ufdd0-\ufddf]+\ufde1/g;

function digits(number: number): string {
  return number.toString(16).replace(/./g, (digit) => String.fromCharCode(DIGIT_ZERO + Number.parseInt(digit, 16)));
}

export function probeSentinel(number: number): string {
  return digits(number) + PROBE_END;
}

export function noteSentinel(number: number): string {
  return digits(number) + NOTE_END;
}

export function numberOf(sentinel: string): number {
  return [...sentinel.slice(0, -1)].reduce((number, digit) => number * 16 + digit.charCodeAt(0) - DIGIT_ZERO, 0);
}

export function withoutProbes(text: string): string {
  return text.replace(PROBE, "");
}

/** Replaces a file's own noncharacters, so that they cannot pass as sentinels. Offsets stay as they are. */
export function withoutSentinels(text: string): string {
  return text.replace(/[\ufdd0-\ufdef]/g, "\ufffd");
}
