import { expect, test } from "vitest";
import { folder, notes } from "../testing/folders.ts";
import { Listing } from "./listing.ts";

test("the documentation of a source repository is listed before its code", async () => {
  const code = (first) => Array.from({ length: 50 }, (_, at) => [`module${first + at}/src/README.adoc`, ""]);
  const files = Object.fromEntries([...code(0), ["docs/pages/a.adoc", ""], ...code(50)]);
  const listing = new Listing(folder("repository", files), new AbortController().signal);
  await listing.finish();
  expect(listing.queued).toHaveLength(101);
  expect(listing.queued.findIndex(({ path }) => path === "docs/pages/a.adoc")).toBeLessThan(8);
});

test("the second view of a large folder waits until the documents of the first have been taken", async () => {
  const [whole, partial] = [2101, 2100].map((count) => folder("manual", notes(count)).views[0]);
  const listing = new Listing({ name: "manual", handle: null, views: [partial, whole] }, new AbortController().signal);
  const take = async () => {
    let count = 0;
    for await (const group of listing.groups(200)) count += group.length;
    return [count, listing.isExhausted];
  };
  expect([await take(), await take()]).toEqual([
    [2100, false],
    [1, true],
  ]);
});
