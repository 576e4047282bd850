// A segment as bytes: to move between workers, to weigh, and to check after storage.
import type { Postings, Segment } from "./segment.ts";

function arraysOf(postings: Postings): (Uint8Array | Uint32Array)[] {
  const { termStarts, entryStarts, positionStarts, entries, positions, fieldLengths, regionStarts, regions } = postings;
  return [
    termStarts,
    entryStarts,
    positionStarts,
    entries,
    positions,
    fieldLengths,
    regionStarts,
    regions,
    postings.runStarts,
    postings.runs,
    postings.runSections,
  ];
}

export function postingsBuffers(postings: Postings): ArrayBuffer[] {
  return arraysOf(postings).map((array) => array.buffer as ArrayBuffer);
}

export function segmentBuffers(segment: Segment): ArrayBuffer[] {
  return Object.values(segment.postings).flatMap(postingsBuffers);
}

export function segmentBytes(segment: Segment): number {
  return segmentBuffers(segment).reduce((sum, buffer) => sum + buffer.byteLength, 0);
}

/** Guards against damage, not against forgery. It throws on what is not a segment at all. */
export function checksum(segment: Segment): number {
  let hash = mixText(0, JSON.stringify(segment.documents));
  for (const [key, postings] of Object.entries(segment.postings)) {
    hash = mix(mixText(hash, key), postingsChecksum(postings));
  }
  return hash >>> 0;
}

export function postingsChecksum(postings: Postings): number {
  return arraysOf(postings).reduce(mixArray, mixText(postings.fieldCount, postings.terms)) >>> 0;
}

function mix(hash: number, value: number): number {
  return Math.imul(((hash << 5) | (hash >>> 27)) ^ value, 0x9e3779b1);
}

function mixText(hash: number, text: string): number {
  return mixArray(hash, new TextEncoder().encode(text));
}

function mixArray(seed: number, { buffer, byteOffset, byteLength }: Uint8Array | Uint32Array): number {
  const view = new DataView(buffer, byteOffset, byteLength);
  let hash = mix(seed, byteLength);
  let at = 0;
  for (; at + 4 <= byteLength; at += 4) hash = mix(hash, view.getInt32(at, true));
  for (; at < byteLength; at++) hash = mix(hash, view.getUint8(at));
  return hash;
}
