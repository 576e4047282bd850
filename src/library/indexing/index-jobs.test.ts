import fc from "fast-check";
import { expect, test } from "vitest";
import { SEGMENT_MAX_DOCUMENTS } from "../../index/segment.ts";
import { totalSize } from "../../util/lists.ts";
import { IndexJobs } from "./index-jobs.ts";

const pendingDocument = (path, size = 1) => ({
  file: { path, batch: { stored: { folder: path.split("/")[0] } } },
  inputs: {},
  size,
});
const many = (count, size, folder = "a") =>
  Array.from({ length: count }, (_, n) => pendingDocument(`${folder}/${n}`, size));
const listener = () => {};

async function jobsFor(workers, documents) {
  const jobs = [];
  await new IndexJobs(workers, async (job) => void jobs.push(job)).indexStale(documents, () => true, listener);
  return jobs;
}

const workerCounts = fc.integer({ min: 1, max: 8 });
const SEEDED = { seed: 1, numRuns: 40 };

test("every document is in exactly one job, which fits a segment and holds one folder", () => {
  const folders = fc.array(fc.tuple(fc.nat(2 * SEGMENT_MAX_DOCUMENTS), fc.nat(20_000)), { maxLength: 3 });
  const property = fc.asyncProperty(workerCounts, folders, async (workers, shapes) => {
    const documents = shapes.flatMap(([count, size], folder) => many(count, size, folder));
    const jobs = await jobsFor(workers, documents);
    expect(jobs.flat()).toHaveLength(documents.length);
    expect(new Set(jobs.flat()).size).toBe(documents.length);
    for (const job of jobs) {
      expect(job.length).toBeLessThanOrEqual(SEGMENT_MAX_DOCUMENTS);
      expect(new Set(job.map(({ file }) => file.batch.stored.folder)).size).toBe(1);
    }
  });
  return fc.assert(property, SEEDED);
});

test("no worker gets much more than its share of a large folder", () => {
  const property = fc.asyncProperty(workerCounts, fc.integer({ min: 200, max: 4000 }), async (workers, count) => {
    const documents = many(count, 50_000);
    // Each job goes to the worker that is free first.
    const loads = Array(workers).fill(0);
    for (const job of await jobsFor(workers, documents)) loads[loads.indexOf(Math.min(...loads))] += totalSize(job);
    expect(Math.max(...loads)).toBeLessThan((1.25 * totalSize(documents)) / workers);
  });
  return fc.assert(property, SEEDED);
});

test("a few small files are not split among workers", async () => {
  expect(await jobsFor(4, many(10, 1000))).toHaveLength(1);
});

test("other documents start while an early job runs, and a new version of one of its files comes after it", async () => {
  const [early, other, edited] = [pendingDocument("a/1"), pendingDocument("a/2"), pendingDocument("a/1")];
  const indexed = [];
  let endEarlyJob = () => {};
  const jobs = new IndexJobs(2, async ([document]) => {
    if (document === early)
      await new Promise((resolve) => {
        endEarlyJob = resolve;
      });
    indexed.push(document);
    if (document === other) setTimeout(endEarlyJob);
  });
  await jobs.startIndexing([early], listener);
  await jobs.indexStale([edited, other], () => true, listener);
  expect(indexed.map((each) => [early, other, edited].indexOf(each))).toEqual([1, 0, 2]);
});
