import { buf as crc32 } from "crc-32";
import { describe, expect, test, vi } from "vitest";
import { IdbStore } from "./storage/idb-store.ts";
import { declaring, notes, zipBytes } from "./testing/folders.ts";
import { openTab } from "./testing/tab.ts";
import { exportZip } from "./zip/export-zip.ts";

describe("a dropped zip", () => {
  test.each([
    [
      "with one top folder is that folder",
      { "docs/a.adoc": "", "__MACOSX/docs/._a.adoc": "", ".DS_Store": "" },
      ["docs/a.adoc"],
    ],
    ["without one is named after the zip", { "a.adoc": "", "b/c.adoc": "" }, ["pack/a.adoc", "pack/b/c.adoc"]],
    ["may have backslashes", { "docs\\b\\é.adoc": "" }, ["docs/b/é.adoc"]],
    [
      "cannot reach outside itself",
      { "./docs/a.adoc": "", "../b.adoc": "", "/docs/c.adoc": "" },
      ["docs/a.adoc", "docs/c.adoc"],
    ],
  ])("%s", async (_, files, paths) => {
    const tab = await openTab();
    await tab.dropFile("pack.zip", zipBytes(files));
    expect(await tab.paths()).toEqual(paths);
  });

  test.each([
    ["truncated", zipBytes(notes(9)).slice(0, -40)],
    ["not a zip", "<html>"],
    ["past the limit of 1 GB", declaring(30_000_000, zipBytes(notes(40)))],
  ])("that is %s is refused, and the rest of the drop loads", async (cause, bytes) => {
    const tab = await openTab();
    const report = await tab.add({ files: [new File([bytes], "bad.zip"), new File(["= Good"], "good.adoc")] });
    expect(report.failure).toMatch(new RegExp(`^bad.zip .*${cause}`));
    expect(await tab.paths()).toEqual(["good.adoc"]);
  });
});

describe("a zip as tools write it", () => {
  const text = (content) => new TextEncoder().encode(content);
  async function titlesOf(zip) {
    const tab = await openTab();
    await tab.dropFile("pack.zip", zip);
    return Object.fromEntries((await tab.hits()).map(({ path, title }) => [path, title]));
  }

  /** Sets two bytes in the directory's header of every file. */
  function withField(at, value, zip) {
    const bytes = Buffer.from(zip);
    for (let header = -1; bytes.includes("PK\x01\x02", header + 1); ) {
      header = bytes.indexOf("PK\x01\x02", header + 1);
      bytes.writeUInt16LE(value, header + at);
    }
    return bytes;
  }

  test("takes a name from the Unicode Path field, unless that is outdated", async () => {
    const field = (plain, name) => {
      const bytes = Buffer.concat([Buffer.alloc(5, 1), text(name)]);
      bytes.writeInt32LE(crc32(text(plain)), 1);
      return { extra: { 28789: bytes } };
    };
    const zip = zipBytes({
      "x.adoc": [text("= One"), field("x.adoc", "Глава.adoc")],
      "y.adoc": [text("= Two"), field("other.adoc", "Старое.adoc")],
    });
    expect(await titlesOf(zip)).toEqual({ "pack/Глава.adoc": "One", "pack/y.adoc": "Two" });
  });

  test("has no document for a symbolic link", async () => {
    const zip = zipBytes({ "a.adoc": "= A", "b.adoc": [text("a.adoc"), { os: 3, attrs: 0o120777 << 16 }] });
    expect(await titlesOf(zip)).toEqual({ "pack/a.adoc": "A" });
  });

  test("has the later of two entries for one path", async () => {
    expect(await titlesOf(zipBytes({ "a.adoc": "= Old", "./a.adoc": "= New" }))).toEqual({ "pack/a.adoc": "New" });
  });

  test("may follow a program, and be followed by padding", async () => {
    const zip = Buffer.concat([text("#!/bin/sh\nexit\n"), zipBytes({ "a.adoc": "= A" }), Buffer.alloc(300)]);
    expect(await titlesOf(zip)).toEqual({ "pack/a.adoc": "A" });
  });

  test.each([
    ["protected by a password", 8, 1],
    ["packed with bzip2", 10, 12],
  ])("says that it is %s", async (cause, at, value) => {
    const { failure } = await (await openTab()).dropFile("pack.zip", withField(at, value, zipBytes(notes(3))));
    expect(failure).toMatch(new RegExp(`pack/0.adoc.*${cause}.*2 more documents`));
  });
});

test("an exported library imports again whole", async () => {
  const bytesByPath = ({ contents }) =>
    Promise.all(contents.files().map(async (file) => [file.path, [...(await contents.read(file))]])).then((all) =>
      all.sort(),
    );
  const settings = {
    savedSearches: [{ name: "Birds", query: "heron", analyzer: "standard" }],
    projectSettings: { foundations: ["spring"], families: [], exclusions: ["is"] },
    attributes: { product: "Kiln" },
  };
  const first = await openTab({ openStore: () => Promise.reject(new Error()) });
  await first.drop("a", { "é.adoc": Buffer.from("= É\r\n", "utf16le"), "antora.yml": "name: a", "i/p.png": "png" });
  await first.drop(".b", { "empty.adoc": "" });
  await first.dropFile("loose.adoc", "= Loose");

  const second = await openTab();
  await second.dropFile("library.zip", await exportZip(first.service.libraries.shown.exportedFiles(), settings));
  expect(await bytesByPath(second)).toEqual(await bytesByPath(first));
  expect(second.state).toMatchObject({ ...settings, documents: 3, folders: first.state.folders });
});

describe("a hosted zip", () => {
  const host = (respond) => vi.stubGlobal("fetch", async () => respond());

  test.each([
    ["stored", {}],
    ["in memory", { openStore: () => Promise.reject(new Error()) }],
  ])("takes the place of the visitor's library (%s) until the next drop", async (_, platform) => {
    host(() => new Response(zipBytes({ "site/a.adoc": "= A" })));
    const tab = await openTab(platform);
    await tab.drop("mine", notes(1));
    await tab.service.open({ kind: "zip", url: "docs.zip" }, "https://site.example/");
    expect([tab.state.storage, await tab.paths()]).toEqual(["hosted", ["site/a.adoc"]]);
    await tab.drop("more", notes(1));
    expect([tab.state.hostedUrl, await tab.paths()]).toEqual([null, ["mine/0.adoc", "more/0.adoc"]]);
  });

  test("is indexed once, and after that only where it has changed", async () => {
    const visit = async (files) => {
      host(() => new Response(zipBytes(files)));
      const tab = await openTab({}, { kind: "zip", url: "docs.zip" });
      return { indexed: tab.indexed, paths: await tab.paths() };
    };
    const files = { "site/a.adoc": "= A", "site/b.adoc": "= B", "site/c.adoc": "= C" };
    await visit(files);
    expect(await visit(files)).toEqual({ indexed: [], paths: Object.keys(files) });
    expect(await visit({ "site/a.adoc": "= A", "site/b.adoc": "= Z" })).toEqual({
      indexed: ["site/b.adoc"],
      paths: ["site/a.adoc", "site/b.adoc"],
    });
    expect((await visit({ "other/a.adoc": "= A" })).paths).toEqual(["other/a.adoc"]);
    expect((await openTab()).state.documents).toBe(0);
  });

  test("opens in memory when the disk is full", async () => {
    host(() => new Response(zipBytes({ "site/a.adoc": "= A" })));
    vi.spyOn(IdbStore.prototype, "commit").mockRejectedValue(new DOMException("", "QuotaExceededError"));
    expect((await openTab({}, { kind: "zip", url: "docs.zip" })).state).toMatchObject({ documents: 1, message: null });
  });

  test.each([
    ["404", () => new Response("", { status: 404 })],
    ["CORS", () => Promise.reject(new TypeError("Failed to fetch"))],
    ["not a zip", () => new Response("<html>")],
    ["broke off", () => new Response(new ReadableStream({ pull: (stream) => stream.error(new TypeError()) }))],
    ["limit of 1 GB", () => new Response("", { headers: { "content-length": "2000000000" } })],
  ])("that fails is explained: %s", async (cause, respond) => {
    host(respond);
    const { state } = await openTab({}, { kind: "zip", url: "https://other.example/docs.zip" });
    expect(state).toMatchObject({ phase: "ready", documents: 0, message: { text: expect.stringContaining(cause) } });
  });
});
