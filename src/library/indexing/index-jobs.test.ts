import { expect, test } from "vitest";
import { IndexJobs } from "./index-jobs.ts";

const due = (path, size = 1) => ({
  file: { path, batch: { stored: { folder: path.split("/")[0] } } },
  inputs: {},
  size,
});
const many = (count, size) => Array.from({ length: count }, (_, n) => due(`a/${n}`, size));
const listener = () => {};

test.each([
  ["a few files make one job", 4, many(10, 1000), [10]],
  ["a manual is shared among the workers", 4, many(100, 50_000), [27, 27, 27, 19]],
  ["a large folder takes two rounds", 2, many(100, 300_000), [27, 27, 27, 19]],
  ["each folder has its own", 1, [due("a/1"), due("b/1"), due("a/2")], [2, 1]],
])("%s", async (_, workers, documents, sizes) => {
  const jobs = [];
  await new IndexJobs(workers, async (job) => void jobs.push(job.length)).indexStale(documents, () => true, listener);
  expect(jobs).toEqual(sizes);
});

test("other documents start while an early job runs, and a new version of one of its files comes after it", async () => {
  const [early, other, edited] = [due("a/1"), due("a/2"), due("a/1")];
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
  await jobs.startOn([early], listener);
  await jobs.indexStale([edited, other], () => true, listener);
  expect(indexed.map((each) => [early, other, edited].indexOf(each))).toEqual([1, 0, 2]);
});
