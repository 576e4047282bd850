import fc from "fast-check";
import { expect, test } from "vitest";
import { BlobReader } from "./blob-reader.ts";

test("any range reads as a plain slice does, across pages and after they are evicted", async () => {
  const bytes = Uint8Array.from({ length: 1_200_000 }, (_, at) => at % 251);
  const blob = new Blob([bytes]);
  const reader = new BlobReader(512 * 1024);
  const range = fc.tuple(fc.nat(800_000), fc.nat(400_000));
  // Reads go through the pages only while many are running.
  const readsAsSlice = fc.asyncProperty(fc.array(range, { maxLength: 60, size: "max" }), async (ranges) => {
    const read = await Promise.all(ranges.map(([start, size]) => reader.read("a", blob, start, size)));
    for (const [at, [start, size]] of ranges.entries())
      expect(Buffer.compare(read[at], bytes.subarray(start, start + size))).toBe(0);
  });
  const atEdges = [...Array(20).fill([0, 1]), [262_144, 0], [262_143, 2], [0, 262_144]];
  await fc.assert(readsAsSlice, { seed: 2, numRuns: 20, examples: [[atEdges]] });
});
