import { expect, test } from "vitest";
import { MAX_ASSET_BYTES, MAX_LIBRARY_BYTES, MAX_LIBRARY_DOCUMENTS } from "../../index/limits.ts";
import { LibraryContents } from "../contents.ts";
import { Quota } from "./quota.ts";

function roomBeside(sizes, kind = "document") {
  const contents = new LibraryContents();
  const files = sizes.map((size, at) => ({ path: `f/${at}`, size, hash: 0 }));
  contents.add({ id: "b", folder: "f", kind, files, deleted: [] }, new Blob(), null);
  return new Quota(contents);
}

test("a file past the library's size is refused with the limit, and a smaller one still fits", () => {
  const quota = roomBeside([MAX_LIBRARY_BYTES - 10]);
  expect([11, 6, 6].map((size, at) => quota.take(`new/${at}`, "document", size))).toEqual([false, true, false]);
  expect([...quota.refused]).toEqual([["a library holds at most 1 GB", ["new/0", "new/2"]]]);
});

test("a full library takes a changed document, but no new one", () => {
  const quota = roomBeside(Array(MAX_LIBRARY_DOCUMENTS).fill(1));
  expect([quota.take("f/7", "document", 2), quota.take("new", "document", 2)]).toEqual([true, false]);
  expect([...quota.refused.keys()]).toEqual(["a library holds at most 200,000 documents"]);
});

test("images leave quota for documents", () => {
  const quota = roomBeside([MAX_ASSET_BYTES], "image");
  expect([quota.take("a.png", "image", 1), quota.take("a.adoc", "document", 1)]).toEqual([false, true]);
});
