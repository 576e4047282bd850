// A chunk is one file of a published index: a JSON value and any number of byte arrays. It is gzipped, and named by the
// hash of the compressed bytes, so a browser can cache it for ever.

import { MAX_VARINT_BYTES, VarintReader, VarintWriter } from "../index/buffers.ts";
import { type Bytes, contentHash, joinBytes, splitBytes, viewOf } from "../util/bytes.ts";

export interface IndexChunk<Data> {
  readonly data: Data;
  readonly parts: readonly Uint8Array[];
}

const HEAD_BYTES = 4;

/** The layout is a 32-bit length, that many bytes of JSON (`[the parts' lengths, data]`), and then the parts. */
export function packChunk<Data>({ data, parts }: IndexChunk<Data>): Bytes {
  const json = new TextEncoder().encode(JSON.stringify([parts.map(({ length }) => length), data]));
  const head = new Uint8Array(HEAD_BYTES);
  viewOf(head).setUint32(0, json.length, true);
  return joinBytes([head, json, ...parts]);
}

export function unpackChunk<Data>(bytes: Bytes): { data: Data; parts: Bytes[] } {
  const end = HEAD_BYTES + viewOf(bytes).getUint32(0, true);
  const [sizes, data]: [number[], Data] = JSON.parse(new TextDecoder().decode(bytes.subarray(HEAD_BYTES, end)));
  return { data, parts: splitBytes(bytes.subarray(end), sizes) };
}

export function chunkName(compressed: Uint8Array): string {
  return contentHash(compressed).toString(36);
}

/** Chunks do not end in `.gz`, because some hosts would then have the browser decompress them before the hash is checked. */
export const CHUNK_ENDING = ".bin";

export function toVarints(numbers: Uint32Array): Uint8Array {
  const writer = new VarintWriter(numbers.length * MAX_VARINT_BYTES);
  for (const number of numbers) writer.write(number);
  return writer.finish();
}

export function fromVarints(bytes: Uint8Array): Uint32Array {
  const numbers = new Uint32Array(bytes.length);
  const reader = new VarintReader(bytes, 0);
  let count = 0;
  while (reader.offset < bytes.length) numbers[count++] = reader.read();
  return numbers.slice(0, count);
}

/** Stores ascending start offsets, the last of which is the end of the last item, as the varints of their differences. */
export function packStarts(starts: Uint32Array): Uint8Array {
  return toVarints(starts.subarray(1).map((end, at) => end - starts[at]));
}

/** Turns stored lengths into start offsets, beginning at 0. */
export function unpackStarts(bytes: Uint8Array): Uint32Array {
  const lengths = fromVarints(bytes);
  const starts = new Uint32Array(lengths.length + 1);
  for (let at = 0; at < lengths.length; at++) starts[at + 1] = starts[at] + lengths[at];
  return starts;
}
