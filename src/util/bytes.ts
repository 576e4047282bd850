export type Bytes = Uint8Array<ArrayBuffer>;

export function joinBytes(parts: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

export function splitBytes(joined: Bytes, sizes: readonly number[]): Bytes[] {
  let at = 0;
  return sizes.map((size) => {
    at += size;
    return joined.subarray(at - size, at);
  });
}

export async function bytesOf(source: Blob | Response): Promise<Bytes> {
  return new Uint8Array(await source.arrayBuffer());
}

/**
 * Returns a 53-bit hash that tells whether a file has changed. Hashes are stored, so this function is part of the
 * stored format.
 */
export function contentHash(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  let low = 0x811c9dc5 ^ bytes.length;
  let high = 0x27d4eb2f;
  for (let at = 0; at < bytes.length; ) {
    const whole = at + 4 <= bytes.length;
    const word = whole ? view.getInt32(at, true) : bytes[at];
    at += whole ? 4 : 1;
    low = Math.imul(low ^ word, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high ^ word, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function textHash(text: string): number {
  return contentHash(new TextEncoder().encode(text));
}

/** Encodes texts one after another as UTF-8, without joining them into one string first. */
export function encodeTexts(texts: readonly string[]): Bytes {
  // The buffer is sized for the worst case. Memory pages that are never written cost nothing.
  const room = new Uint8Array(texts.reduce((sum, text) => sum + text.length * 3, 0));
  const encoder = new TextEncoder();
  let end = 0;
  for (const text of texts) end += encoder.encodeInto(text, room.subarray(end)).written;
  return room.slice(0, end);
}
