import { decodeLegacy } from "./legacy-encodings.ts";

export interface Decoded {
  /** The text has no byte-order mark, and `\n` for every line end. */
  readonly text: string;
  /** A sentence for the load report, when the encoding was guessed or the bytes are damaged. */
  readonly notice: string | null;
}

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

const SAMPLE_BYTES = 4096;
const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

/**
 * Decodes a file in any supported encoding. It is asynchronous because the detector for legacy encodings is loaded on
 * demand.
 */
export async function decode(bytes: Uint8Array): Promise<Decoded> {
  const { text, notice } = decodeUnicode(bytes) ?? (await decodeLegacy(bytes));
  return { text: text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text, notice };
}

/** Decodes UTF-8 or UTF-16, and returns null if the bytes are neither. */
export function decodeUnicode(bytes: Uint8Array): Decoded | null {
  const marked = markedEncoding(bytes);
  const encoding = marked ?? unmarkedUtf16(bytes) ?? "utf-8";
  try {
    const decoder = encoding === "utf-8" ? strictUtf8 : new TextDecoder(encoding, { fatal: true });
    return { text: decoder.decode(bytes), notice: null };
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    if (marked === null && encoding === "utf-8" && !isMostlyValid(text)) return null;
    return { text, notice: `Some bytes are not valid ${encoding === "utf-8" ? "UTF-8" : "UTF-16"} and show as �.` };
  }
}

/** Text in a legacy encoding hardly ever holds a valid UTF-8 sequence, so a file with more good ones than bad is damaged UTF-8. */
function isMostlyValid(text: string): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

function markedEncoding(bytes: Uint8Array): Encoding | null {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return null;
}

/**
 * Detects UTF-16 without a byte-order mark. In any script, each space, line end and markup character then has a zero
 * byte, always on the same side.
 */
function unmarkedUtf16(bytes: Uint8Array): Encoding | null {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return null;
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at + 1] === 0 && isAsciiText(sample[at])) little++;
    if (sample[at] === 0 && isAsciiText(sample[at + 1])) big++;
  }
  // A stray zero byte in a UTF-8 file is not enough.
  if (Math.max(little, big) < Math.max(Math.min(2, sample.length >> 1), sample.length / 400)) return null;
  if (little === big) return null;
  return little > big ? "utf-16le" : "utf-16be";
}

function isAsciiText(byte: number): boolean {
  return (byte >= 0x20 && byte < 0x7f) || byte === 0x0a || byte === 0x0d || byte === 0x09;
}

export async function decodeText(bytes: Uint8Array): Promise<string> {
  return (await decode(bytes)).text;
}
