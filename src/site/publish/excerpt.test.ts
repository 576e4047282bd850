import { IDBFactory } from "fake-indexeddb";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { hostSite } from "../../library/testing/site.ts";
import { openTab } from "../../library/testing/tab.ts";
import { renderDocument } from "../../render/testing/render-text.ts";

async function htmlOf({ service }) {
  const documents = await service.documents();
  return (await renderDocument(documents, "docs/main.adoc")).body;
}

/** Into an empty library. */
async function drop(files) {
  globalThis.indexedDB = new IDBFactory();
  const tab = await openTab();
  await tab.drop("docs", files);
  return tab;
}

const CODE = "secret\n// tag::a[] secret\none\n// tag::secret[]\ntwo\n// end::secret[]\n// end::a[]\nsecret\nthree\n";
const listing = (options) => `----\ninclude::part.txt[${options}]\n----`;
const TEXT = "include::part.txt[]";

test.each([
  ["a tag", listing("tag=a"), CODE, "\ntag::a[]\none\ntag::unpublished-1[]\ntwo\nend::unpublished-1[]\nend::a[]\n\n\n"],
  [
    "lines by number",
    listing("lines=3;9"),
    CODE,
    "\ntag::unpublished-0[]\none\ntag::unpublished-1[]\n\nend::unpublished-1[]\nend::unpublished-0[]\n\nthree\n",
  ],
  [
    "a skipped branch",
    listing(""),
    "one\nifdef::secret[]\nsecret\nendif::[]\nifndef::secret[two]\n",
    "one\nendif::[]\nendif::[]\nendif::[]\ntwo\n",
  ],
  ["comments", TEXT, "one\n// secret\ntwo\n\n////\nsecret\n////\n", "one\n//\ntwo\n\n////\n…\n////\n"],
  ["a paragraph that is a comment", TEXT, "[comment]\nsecret\n\none\n", "[comment]\n…\n\none\n"],
  ["a comment in a listing", TEXT, "// secret\n----\n// one\n----\n", "//\n----\n// one\n----\n"],
  [
    "a comment that only lines outside the tag would put in a listing",
    "include::part.txt[tag=a]",
    "----\n// tag::a[]\none\n// secret\n// end::a[]\n----\n",
    "\ntag::a[]\none\n//\nend::a[]\n\n",
  ],
  [
    "entries",
    `${TEXT}\n\n{user}\n\nifdef::flag[one]`,
    ":user: admin\n:secret: admin\n:long: secret \\\n  secret\n:flag:\n:secret-flag:\n",
    ":user: admin\n//\n//\n//\n:flag:\n//\n",
  ],
])("with %s, the site and its zip show what the folder shows", async (_, main, part, excerpt) => {
  const files = { "main.adoc": main, "part.txt": part };
  const site = await (await hostSite(files)).visit();
  const zip = unzipSync(new Uint8Array(await (await site.service.exportZip()).arrayBuffer()));
  const unzipped = Object.fromEntries(
    Object.keys(files).map((name) => [name, new TextDecoder().decode(zip[`docs/${name}`])]),
  );
  expect(unzipped["part.txt"]).toBe(excerpt);

  const expected = await htmlOf(await drop(files));
  expect(expected).toContain("one");
  expect(await htmlOf(site)).toBe(expected);
  expect(await htmlOf(await drop(unzipped))).toBe(expected);
});
