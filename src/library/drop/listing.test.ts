import { expect, test } from "vitest";
import { folder } from "../testing/folders.ts";
import { Listing } from "./listing.ts";

test("the documentation of a source repository is listed before its code", async () => {
  const code = (first) => Array.from({ length: 50 }, (_, at) => [`module${first + at}/src/README.adoc`, ""]);
  const files = Object.fromEntries([...code(0), ["docs/pages/a.adoc", ""], ...code(50)]);
  const listing = new Listing(folder("repository", files), new AbortController().signal);
  await listing.finish();
  expect(listing.texts).toHaveLength(101);
  expect(listing.texts.findIndex(({ path }) => path === "docs/pages/a.adoc")).toBeLessThan(8);
});
