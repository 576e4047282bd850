// Reads a zip from a blob, one file at a time. fflate's own readers want the whole zip in memory or cannot tell that
// it is cut short, and check neither sizes nor checksums, so only its inflater is used.

import { buf as crc32 } from "crc-32";
import { Inflate, inflateSync } from "fflate";
import { type Bytes, viewOf } from "../../util/bytes.ts";
import { BlobReader } from "../blob-reader.ts";
import { readZipHeaders, type ZipHeader } from "./zip-directory.ts";

const LOCAL_HEADER = 0x04034b50;
const STORED = 0;
const DEFLATED = 8;
const OTHER_METHODS = new Map([
  [9, "Deflate64"],
  [12, "bzip2"],
  [14, "LZMA"],
  [93, "Zstandard"],
  [95, "XZ"],
  [98, "PPMd"],
]);

/** No Deflate stream expands further, so no memory is set aside for a file that declares more. */
const MAX_DEFLATE_RATIO = 1032;
/** Deflate expands about a thousandfold at most, so a step of this size cannot run far past the declared size. */
const INFLATE_STEP = 16 * 1024;
const DAMAGED = "the zip is damaged at this file";
const PAST_ITS_SIZE = "it unpacks to more than the size that the zip declares for it";

export interface ZipFile extends ZipHeader {
  /** Rejects as soon as the real bytes exceed the size that the zip declares. */
  unpack(): Promise<Bytes>;
}

/** Lists a zip's files without unpacking them. A damaged zip throws a `Fault`, in which `label` names the zip. */
export async function readZip(zip: Blob, label: string): Promise<ZipFile[]> {
  const reader = new BlobReader(8 * 1024 * 1024);
  const read = (start: number, size: number) => reader.read("", zip, start, size);
  return (await readZipHeaders(zip, label)).map((header) => ({ ...header, unpack: () => unpack(header, read) }));
}

async function unpack(header: ZipHeader, read: (start: number, size: number) => Promise<Bytes>): Promise<Bytes> {
  if (header.isEncrypted) throw new Error("it is protected by a password, so unpack the zip and drop the folder");
  if (header.method !== STORED && header.method !== DEFLATED) {
    const method = OTHER_METHODS.get(header.method) ?? `method ${header.method}`;
    throw new Error(`it is packed with ${method} and not with Deflate, so unpack the zip and drop the folder`);
  }
  const local = viewOf(await read(header.offset, 30));
  if (local.byteLength < 30 || local.getUint32(0, true) !== LOCAL_HEADER) throw new Error(DAMAGED);
  // Packing adds little to a file that it cannot shrink, so more than this is not read.
  if (header.packedSize > header.size * 1.25 + 1024) throw new Error(PAST_ITS_SIZE);
  const start = header.offset + 30 + local.getUint16(26, true) + local.getUint16(28, true);
  const packed = await read(start, header.packedSize);
  if (header.size > packed.length * MAX_DEFLATE_RATIO + 1024) throw new Error(DAMAGED);
  const bytes = header.method === STORED ? packed.slice() : inflate(packed, header.size);
  if (bytes.length !== header.size || crc32(bytes) !== header.crc) throw new Error(DAMAGED);
  return bytes;
}

function inflate(packed: Bytes, size: number): Bytes {
  // One byte more than declared shows a file that is larger.
  const out = new Uint8Array(size + 1);
  let length = 0;
  try {
    // A streaming inflater costs more to set up than a small file does to unpack.
    length = packed.length <= INFLATE_STEP ? inflateSync(packed, { out }).length : inflateInSteps(packed, out);
  } catch {
    throw new Error(DAMAGED);
  }
  if (length > size) throw new Error(PAST_ITS_SIZE);
  return out.subarray(0, length);
}

/** Inflates into `out`, stopping once it is full, and returns the number of bytes written. */
function inflateInSteps(packed: Bytes, out: Bytes): number {
  let length = 0;
  const inflater = new Inflate((chunk) => {
    const fitting = chunk.subarray(0, out.length - length);
    out.set(fitting, length);
    length += fitting.length;
  });
  for (let at = 0; at < packed.length && length < out.length; at += INFLATE_STEP) {
    inflater.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
  }
  return length;
}
