import { expect, test } from "vitest";
import { readingOrder } from "./reading-order.ts";

async function order(nexts, reads = []) {
  const read = async (path) => {
    reads.push(path);
    const head = nexts[path] ? `next=${nexts[path]}\n~~~~~~\n` : "";
    return { path, text: `${head}next=a.html\n`, bodyStart: head.length };
  };
  return (await readingOrder(Object.keys(nexts), read))?.map(({ path }) => path) ?? null;
}

test("pages follow their chain, and the others come after it", async () => {
  const nexts = { "g/a.adoc": "", "g/b.adoc": "", "g/c.adoc": "b.html", "g/d.adoc": "c.html" };
  expect(await order(nexts)).toEqual(["g/d.adoc", "g/c.adoc", "g/b.adoc", "g/a.adoc"]);
});

test("a cycle and a link to nowhere lose no page", async () => {
  const nexts = { "a.adoc": "b.html", "b.adoc": "a.html", "c.adoc": "gone.html" };
  expect((await order(nexts)).sort()).toEqual(["a.adoc", "b.adoc", "c.adoc"]);
});

test("a folder without a chain is hardly read", async () => {
  const reads = [];
  expect(await order(Object.fromEntries([..."abcdef"].map((name) => [`${name}.adoc`, ""])), reads)).toBeNull();
  expect(reads).toHaveLength(3);
});
