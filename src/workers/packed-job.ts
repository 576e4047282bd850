// Posting a view copies all of the buffer behind it, and does so twice. So a job's bytes are put into one buffer,
// which is handed to the pool's worker and comes back with its answer, to be used again.

import type { JobFile } from "../jobs/index-batch.ts";
import { splitBytes } from "../util/bytes.ts";
import { sum } from "../util/lists.ts";

export interface Job {
  readonly files: readonly JobFile[];
}

export interface PackedJob<Whole extends Job> {
  /** The job, with the bytes of its files taken out. */
  readonly job: Whole;
  readonly sizes: readonly number[];
  readonly buffer: ArrayBuffer;
}

export interface PackedAnswer<Result> {
  readonly result: Result;
  readonly buffer: ArrayBuffer;
}

export function packJob<Whole extends Job>(job: Whole, spare?: ArrayBuffer): PackedJob<Whole> {
  const sizes = job.files.map(({ bytes }) => bytes.length);
  const size = sum(sizes);
  // The buffer is oversized because untouched memory pages cost nothing, and the next job may be larger.
  const buffer = spare && spare.byteLength >= size ? spare : new ArrayBuffer(size * 2);
  for (const [at, part] of splitBytes(new Uint8Array(buffer), sizes).entries()) part.set(job.files[at].bytes);
  return { job: { ...job, files: job.files.map((file) => ({ ...file, bytes: null })) }, sizes, buffer };
}

export function unpackJob<Whole extends Job>({ job, sizes, buffer }: PackedJob<Whole>): Whole {
  const parts = splitBytes(new Uint8Array(buffer), sizes);
  return { ...job, files: job.files.map((file, at) => ({ ...file, bytes: parts[at] })) };
}
