import { joinBytes } from "../util/bytes.ts";

const WESTERN = "Windows-1252";
const SAMPLE_BYTES = 32_768;

/**
 * The characters of Windows-1252 from 0x80 to 0x9F. Some Node versions decode these bytes as Latin-1 control
 * characters.
 */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/**
 * For each encoding that chardet may suggest, a pattern for words in its script. Western text that was decoded wrongly
 * has no such words.
 */
const SCRIPTS = new Map([
  ...["windows-1251", "KOI8-R", "ISO-8859-5"].map((name) => [name, /\p{sc=Cyrl}{3,}/gu] as const),
  ...["Shift_JIS", "EUC-JP"].map((name) => [name, /[\p{sc=Hani}\u3000-\u30ff\uff01-\uff5e]{2,}/gu] as const),
  ...["GB18030", "Big5"].map((name) => [name, /[\p{sc=Hani}\u3000-\u303f\uff01-\uff5e]{2,}/gu] as const),
  ["EUC-KR", /\p{sc=Hang}{2,}/gu],
]);

/**
 * Decodes bytes that are not Unicode in the likeliest Cyrillic, Chinese, Japanese or Korean encoding, or else as
 * Windows-1252.
 */
export async function decodeLegacy(bytes: Uint8Array): Promise<{ text: string; notice: string }> {
  const encoding = await detect(linesBeyondAscii(bytes));
  const decoded = new TextDecoder(encoding).decode(bytes);
  const text =
    encoding === WESTERN ? decoded.replace(/[\x80-\x9f]/g, (each) => WINDOWS_1252[each.charCodeAt(0) - 0x80]) : decoded;
  return { text, notice: `It is not UTF-8 or UTF-16, so it was read as ${encoding.replace(/^w/, "W")}.` };
}

async function detect(sample: Uint8Array): Promise<string> {
  // An accented Latin letter stands alone among ASCII ones. The words of other scripts are runs of high bytes.
  if (!sample.some((byte, at) => byte > 0x7f && sample[at + 1] > 0x7f)) return WESTERN;
  const { analyse } = await import("chardet");
  const isPlausible = ({ name }: { name: string }) => {
    const words = SCRIPTS.get(name);
    const text = words && new TextDecoder(name).decode(sample);
    const count = (pattern: RegExp) => text?.match(pattern)?.join("").length ?? 0;
    return words !== undefined && count(words) > count(/[^\0-\x7f]+/g) * 0.7;
  };
  return analyse(sample).find(isPlausible)?.name ?? WESTERN;
}

/**
 * Samples only the lines with non-ASCII bytes, because code and markup would outweigh the few lines that reveal the
 * encoding.
 */
function linesBeyondAscii(bytes: Uint8Array): Uint8Array {
  const lines: Uint8Array[] = [];
  for (let start = 0, size = 0; start < bytes.length && size < SAMPLE_BYTES; ) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const line = bytes.subarray(start, Math.min(end, start + SAMPLE_BYTES));
    if (line.some((byte) => byte > 0x7f)) {
      lines.push(line);
      size += line.length;
    }
    start = end;
  }
  return joinBytes(lines);
}
