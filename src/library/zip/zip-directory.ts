// The central directory at the end of a zip, which lists its files. The format is PKWARE's APPNOTE. zip.js can read it
// too, but adds 46 kB gzipped to the download and takes seven times as long to list a zip.

import { buf as crc32 } from "crc-32";
import { attempt } from "../../util/attempt.ts";
import { type Bytes, bytesOf, viewOf } from "../../util/bytes.ts";
import { Fault } from "../../util/faults.ts";

const DIRECTORY_HEADER = 0x02014b50;
const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_RECORD = 0x06064b50;
const IN_ZIP64_FIELD = 0xffffffff;
const ZIP64_FIELD = 0x0001;
const UNICODE_PATH_FIELD = 0x7075;
const UNIX_FILE_TYPE = 0xf000;
const UNIX_SYMBOLIC_LINK = 0xa000;

/** The end record has 22 bytes and a comment of up to 65,535. The zip64 record and locator before it have 76. */
const MAX_TAIL_BYTES = 22 + 65_535 + 76;

export interface ZipHeader {
  readonly name: string;
  /** Whether the file is a symbolic link, whose bytes are only the path of its target. */
  readonly isLink: boolean;
  readonly isEncrypted: boolean;
  readonly method: number;
  /** The CRC-32 of the unpacked bytes, as a signed number. */
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  /** The offset of the file's local header from the start of the blob. */
  readonly offset: number;
}

/** Reads the central directory. A damaged zip throws a `Fault`, in which `label` names the zip. */
export async function readZipHeaders(zip: Blob, label: string): Promise<ZipHeader[]> {
  const tailStart = Math.max(0, zip.size - MAX_TAIL_BYTES);
  const tail = viewOf(await bytesOf(zip.slice(tailStart)));
  let hasEndRecord = false;
  // A comment may hold what looks like an end record, so each is tried.
  for (let end = tail.byteLength - 22; end >= 0; end--) {
    if (tail.getUint32(end, true) !== END_RECORD) continue;
    hasEndRecord = true;
    const { size, declaredStart, directoryEnd } = readEndRecord(tail, end);
    // What stands before the zip, such as the program of a self-extracting one, shifts every offset.
    const prefix = tailStart + directoryEnd - size - declaredStart;
    if (prefix < 0) continue;
    for (const shift of new Set([prefix, 0])) {
      const start = declaredStart + shift;
      const first = viewOf(await bytesOf(zip.slice(start, start + Math.min(size, 4))));
      if (size > 0 && (first.byteLength < 4 || first.getUint32(0, true) !== DIRECTORY_HEADER)) continue;
      try {
        return [...headersOf(await bytesOf(zip.slice(start, start + size)), shift)];
      } catch (error) {
        if (error instanceof RangeError) throw new Fault(`${label} is damaged: its list of files cannot be read.`);
        throw error;
      }
    }
  }
  if (hasEndRecord) throw new Fault(`${label} is truncated or damaged: a part of the zip is missing.`);
  if ((await zip.slice(0, 2).text()) !== "PK") throw new Fault(`${label} is not a zip file.`);
  throw new Fault(`${label} is truncated: the end of the zip is missing. Download or create it again.`);
}

function readEndRecord(tail: DataView, end: number) {
  const record = end - 76;
  if (
    record >= 0 &&
    tail.getUint32(end - 20, true) === ZIP64_LOCATOR &&
    tail.getUint32(record, true) === ZIP64_RECORD
  ) {
    return { size: uint64(tail, record + 40), declaredStart: uint64(tail, record + 48), directoryEnd: record };
  }
  return { size: tail.getUint32(end + 12, true), declaredStart: tail.getUint32(end + 16, true), directoryEnd: end };
}

/**
 * Parses headers up to the directory's end. The count of files is not used, since some writers let it wrap at 65,536.
 */
function* headersOf(directory: Bytes, shift: number): Generator<ZipHeader> {
  const view = viewOf(directory);
  for (let at = 0; at < directory.length; ) {
    if (view.getUint32(at, true) !== DIRECTORY_HEADER) throw new RangeError("no header");
    const extrasStart = at + 46 + view.getUint16(at + 28, true);
    const extrasEnd = extrasStart + view.getUint16(at + 30, true);
    const extras = directory.subarray(extrasStart, extrasEnd);
    // The zip64 field holds, in this order, those of the values that did not fit.
    let used = 0;
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      const value = view.getUint32(at + field, true);
      return value === IN_ZIP64_FIELD ? uint64(viewOf(extraField(extras, ZIP64_FIELD)), 8 * used++) : value;
    });
    yield {
      name: nameOf(directory.subarray(at + 46, extrasStart), extraField(extras, UNICODE_PATH_FIELD)),
      isLink: (view.getUint16(at + 40, true) & UNIX_FILE_TYPE) === UNIX_SYMBOLIC_LINK,
      isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      crc: view.getInt32(at + 16, true),
      size,
      packedSize,
      offset: offset + shift,
    };
    at = extrasEnd + view.getUint16(at + 32, true);
  }
}

/** Returns the data of an extra field, which is empty if there is no such field. */
function extraField(extras: Bytes, id: number): Bytes {
  const view = viewOf(extras);
  for (let at = 0; at + 4 <= extras.length; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) === id) return extras.subarray(at + 4, at + 4 + view.getUint16(at + 2, true));
  }
  return extras.subarray(0, 0);
}

/** The Unicode Path field has a version, a checksum of the plain name, and UTF-8. A rename may have outdated it. */
function nameOf(plain: Bytes, unicode: Bytes): string {
  const isCurrent = unicode.length > 5 && unicode[0] === 1 && viewOf(unicode).getInt32(1, true) === crc32(plain);
  return decodeName(isCurrent ? unicode.subarray(5) : plain);
}

const utf8 = new TextDecoder("utf-8", { fatal: true });

/** Code page 437 from 0x80 to 0xAF, which holds its letters. */
const DOS_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»";

/** Tries UTF-8 first, because many tools write it without setting its flag. */
function decodeName(bytes: Bytes): string {
  const letterOf = (byte: number) => (byte === 0xe1 ? "ß" : (DOS_LETTERS[byte - 0x80] ?? String.fromCharCode(byte)));
  return attempt(() => utf8.decode(bytes)) ?? Array.from(bytes, letterOf).join("");
}

function uint64(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}
