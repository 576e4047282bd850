// Reads a zip from a blob, one file at a time. fflate's own readers want the whole zip in memory or cannot tell that
// it is cut short, and check neither sizes nor checksums, so only its inflater is used.

import { Inflate, inflateSync } from "fflate";
import { type Bytes, bytesOf } from "../../util/bytes.ts";
import { Fault } from "../../util/faults.ts";
import { BlobReader } from "../blob-reader.ts";

const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_HEADER = 0x02014b50;
const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** Deflate expands about a thousandfold at most, so a step of this size cannot run far past the declared size. */
const INFLATE_STEP = 16 * 1024;
const DAMAGED = "the zip is damaged at this file";
const PAST_ITS_SIZE = "it unpacks to more than the size that the zip declares for it";

export interface ZipFile {
  readonly name: string;
  /** As declared. `unpack` rejects as soon as the real bytes are more. */
  readonly size: number;
  unpack(): Promise<Bytes>;
}

interface Header {
  readonly encrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** `label` names the zip in a `Fault`. */
export async function readZip(zip: Blob, label: string): Promise<ZipFile[]> {
  const reader = new BlobReader(8 * 1024 * 1024);
  const read = (start: number, size: number) => reader.read("", zip, start, size);
  try {
    const directory = await readDirectory(zip, label);
    return [...headersOf(directory)].map(({ name, header }) => ({
      name,
      size: header.size,
      unpack: () => unpack(header, read),
    }));
  } catch (error) {
    if (error instanceof RangeError) throw new Fault(`${label} is damaged: its list of files cannot be read.`);
    throw error;
  }
}

async function readDirectory(zip: Blob, label: string): Promise<Bytes> {
  // The end record has 22 bytes and a comment of up to 65,535, and a zip64 locator of 20 may stand before it.
  const tail = viewOf(await bytesOf(zip.slice(Math.max(0, zip.size - 65_577))));
  let end = tail.byteLength - 22;
  while (end >= 0 && tail.getUint32(end, true) !== END_RECORD) end--;
  if (end < 0) {
    if ((await zip.slice(0, 2).text()) !== "PK") throw new Fault(`${label} is not a zip file.`);
    throw new Fault(`${label} is truncated: the end of the zip is missing. Download or create it again.`);
  }
  let size = tail.getUint32(end + 12, true);
  let start = tail.getUint32(end + 16, true);
  if (end >= 20 && tail.getUint32(end - 20, true) === ZIP64_LOCATOR) {
    const at = uint64(tail, end - 12);
    const record = viewOf(await bytesOf(zip.slice(at, at + 56)));
    size = uint64(record, 40);
    start = uint64(record, 48);
  }
  if (start + size > zip.size) throw new Fault(`${label} is truncated or damaged: a part of the zip is missing.`);
  return bytesOf(zip.slice(start, start + size));
}

/** Goes by the directory's size, since some writers let the count of files wrap at 65,536. */
function* headersOf(directory: Bytes): Generator<{ name: string; header: Header }> {
  const view = viewOf(directory);
  for (let at = 0; at < directory.length; ) {
    if (view.getUint32(at, true) !== DIRECTORY_HEADER) throw new RangeError("no header");
    const extras = at + 46 + view.getUint16(at + 28, true);
    const comment = extras + view.getUint16(at + 30, true);
    let wide = extras;
    while (wide + 4 <= comment && view.getUint16(wide, true) !== 1) wide += 4 + view.getUint16(wide + 2, true);
    // The zip64 field holds, in this order, those of the values that did not fit.
    let used = 0;
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      const value = view.getUint32(at + field, true);
      return value === IN_ZIP64_FIELD ? uint64(view, wide + 4 + 8 * used++) : value;
    });
    const encrypted = (view.getUint16(at + 8, true) & 1) === 1;
    const method = view.getUint16(at + 10, true);
    const header = { encrypted, method, crc: view.getUint32(at + 16, true), size, packedSize, offset };
    yield { name: decodeName(directory.subarray(at + 46, extras)), header };
    at = comment + view.getUint16(at + 32, true);
  }
}

async function unpack(header: Header, read: (start: number, size: number) => Promise<Bytes>): Promise<Bytes> {
  if (header.encrypted) throw new Error("it is protected by a password");
  if (header.method !== STORED && header.method !== DEFLATED) throw new Error("it is not packed with Deflate");
  const local = viewOf(await read(header.offset, 30));
  if (local.byteLength < 30 || local.getUint32(0, true) !== LOCAL_HEADER) throw new Error(DAMAGED);
  // Packing adds little to a file that it cannot shrink, so more than this is not read.
  if (header.packedSize > header.size * 1.25 + 1024) throw new Error(PAST_ITS_SIZE);
  const start = header.offset + 30 + local.getUint16(26, true) + local.getUint16(28, true);
  const packed = await read(start, header.packedSize);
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

/** Stops once `out` is full. */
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

const utf8 = new TextDecoder("utf-8", { fatal: true });
/** Code page 437 from 0x80 to 0xAF, which holds its letters. */
const DOS_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»";

/** Many tools write UTF-8 without setting its flag. */
function decodeName(bytes: Bytes): string {
  try {
    return utf8.decode(bytes);
  } catch {
    const letterOf = (byte: number) => (byte === 0xe1 ? "ß" : (DOS_LETTERS[byte - 0x80] ?? String.fromCharCode(byte)));
    return Array.from(bytes, letterOf).join("");
  }
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

function crc32(bytes: Bytes): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function viewOf(bytes: Bytes): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function uint64(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}
