import { expect, test } from "vitest";
import { MAX_ASSET_BYTES, MAX_LIBRARY_BYTES, MAX_LIBRARY_DOCUMENTS } from "../../index/limits.ts";
import { Contents } from "../contents.ts";
import { Room } from "./room.ts";

function roomBeside(sizes, kind = "document") {
  const contents = new Contents();
  const files = sizes.map((size, at) => ({ path: `f/${at}`, size, hash: 0 }));
  contents.add({ id: "b", folder: "f", kind, files, deleted: [] }, new Blob(), null);
  return new Room(contents);
}

test("a file past the library's size is refused with the limit, and a smaller one still fits", () => {
  const room = roomBeside([MAX_LIBRARY_BYTES - 10]);
  expect([11, 6, 6].map((size, at) => room.take(`new/${at}`, "document", size))).toEqual([false, true, false]);
  expect([...room.refused]).toEqual([["a library holds at most 1 GB", ["new/0", "new/2"]]]);
});

test("a full library takes a changed document, but no new one", () => {
  const room = roomBeside(Array(MAX_LIBRARY_DOCUMENTS).fill(1));
  expect([room.take("f/7", "document", 2), room.take("new", "document", 2)]).toEqual([true, false]);
  expect([...room.refused.keys()]).toEqual(["a library holds at most 200,000 documents"]);
});

test("images leave room for documents", () => {
  const room = roomBeside([MAX_ASSET_BYTES], "image");
  expect([room.take("a.png", "image", 1), room.take("a.adoc", "document", 1)]).toEqual([false, true]);
});
