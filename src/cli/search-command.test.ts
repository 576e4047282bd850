import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { StructureBuilder } from "../asciidoc/structure/structure-builder.ts";
import { cacheFolder } from "./index-cache.ts";
import { commandLine } from "./testing/command-line.ts";
import { temporaryFolder } from "./testing/temporary-folder.ts";

const FILES = {
  "kiln.adoc":
    "= Kilns\n\ninclude::names.txt[]\n\n== Firing\n\n=== Cooling\n\nLet the {ware} cool slowly.\nCool, not cold: cool.\n",
  "names.txt": ":ware: stoneware\n",
  "glaze/ash.adoc": "= Ash glaze\n\nSieve the ash, and keep it cool.\n",
};

test("a row has its place, its trail and its snippet", async () => {
  const folder = temporaryFolder(FILES);
  const { status, printed, notes } = await commandLine().run(["search", folder, "how do I cool stoneware?"]);
  expect(printed.split("\n\n")).toEqual([
    `${folder}/kiln.adoc:9: Kilns › Firing › Cooling\n  Let the stoneware cool slowly. Cool, not cold: cool.\n  kiln.adoc#_cooling`,
    `${folder}/glaze/ash.adoc:3: Ash glaze\n  Sieve the ash, and keep it cool.\n  Without “stoneware”\n  glaze/ash.adoc`,
    "",
  ]);
  expect([status, notes]).toEqual([0, ["1 document matches."]]);
});

test("a plain query uses the synonyms of the project file and says so, also once they are edited", async () => {
  const withSynonyms = (...group) => JSON.stringify({ synonyms: [group] });
  const folder = temporaryFolder({ ...FILES, "adoc-explorer.json": withSynonyms("strain", "sieve") });
  const { run } = commandLine();
  const { printed, notes } = await run(["search", folder, "strain"]);
  expect(printed).toContain("Sieve the ash");
  expect(notes).toEqual(["Also finds “sieve”, a synonym of “strain”.", "1 document matches."]);
  expect((await run(["search", folder, '"strain"'])).status).toBe(1);
  fs.writeFileSync(path.join(folder, "adoc-explorer.json"), withSynonyms("strain", "firing"));
  expect((await run(["search", folder, "strain"])).printed).toContain("Firing");
});

test("a first run parses each document once, and a second none", async () => {
  const args = ["search", temporaryFolder({ "ash.adoc": FILES["glaze/ash.adoc"] }), "sieve"];
  const { run } = commandLine();
  const paragraphs = vi.spyOn(StructureBuilder.prototype, "prose");
  for (const _ of [1, 2]) expect((await run(args)).printed).toContain("Sieve the ash");
  expect(paragraphs).toHaveBeenCalledTimes(1);
  paragraphs.mockRestore();
});

test("exact text gives each line once, as grep does, under a filter and a limit", async () => {
  const folder = temporaryFolder(FILES);
  const { run } = commandLine();
  const filter = `not-folder=${path.basename(folder)}/glaze`;
  expect((await run(["search", folder, "cool", "--word", "--filter", filter])).printed).toBe(
    `${folder}/kiln.adoc:9:16:Let the {ware} cool slowly.\n${folder}/kiln.adoc:10:1:Cool, not cold: cool.\n`,
  );
  expect((await run(["search", folder, "cool", "--mode", "text", "-n", "1"])).printed.split("\n")).toHaveLength(2);
  expect(await run(["search", folder, "COOL", "--case"])).toMatchObject({ status: 1, printed: "" });
  await expect(run(["search", folder, "(", "--regex"])).rejects.toThrow(/regular expression|regex/i);
  await expect(run(["search", folder, "a", "--filter", "set=Mine"])).rejects.toThrow('No saved search is named "Mine"');
});

test("matches have colour only on a terminal, and not with NO_COLOR", async () => {
  const args = ["search", temporaryFolder(FILES), "sieve"];
  const { run } = commandLine();
  expect((await run(args, { isTTY: true })).printed).toContain("\x1b[1;31mSieve\x1b[0m the ash");
  expect((await run(args, { isTTY: true, env: { NO_COLOR: "1" } })).printed).not.toContain("\x1b");
});

test.each([[[]], [["--mode", "text"]], [["--json"]]])("with %j no control character is printed", async (flags) => {
  const folder = temporaryFolder({ "a\x1b[2J.adoc": "= T\x1b]0;x\x07\n\nA plum\x1b[31m \x9b2J \x7f.\n" });
  const { printed } = await commandLine().run(["search", folder, "plum", ...flags]);
  expect(printed).toContain("plum");
  expect(printed).not.toMatch(/(?!\n)\p{Cc}/u);
});

test("the cache serves a second run, and no run after any change", async () => {
  const folder = temporaryFolder(FILES);
  const { run } = commandLine();
  const ask = async (query, ...flags) => {
    const { printed, hasIndexed } = await run(["search", folder, query, "--json", "--mode", "query", ...flags]);
    return [JSON.parse(printed).total, hasIndexed];
  };
  expect(await ask("stoneware")).toEqual([1, true]);
  expect(await ask("stoneware")).toEqual([1, false]);
  expect(await ask("porcelain", "-a", "ware=porcelain")).toEqual([1, true]);
  expect(await ask("stoneware")).toEqual([1, true]);

  const names = path.join(folder, "names.txt");
  const { atime, mtime } = fs.statSync(names);
  fs.writeFileSync(names, ":ware: porcelain\n");
  fs.utimesSync(names, atime, mtime);
  expect(await ask("porcelain")).toEqual([1, true]);
  fs.writeFileSync(path.join(folder, "new.adoc"), "Porcelain.");
  expect(await ask("porcelain")).toEqual([2, true]);
  expect(await ask("porcelain", "--exclude", "new.adoc")).toEqual([1, true]);
});

test("a cache that is damaged, unwritable or shared changes no answer", async () => {
  const folder = temporaryFolder(FILES);
  const args = ["search", folder, "cool", "--json"];
  const { run, cache } = commandLine();
  const [{ printed }, other] = await Promise.all([run(args), run(args)]);
  expect(other.printed).toBe(printed);
  const [file, ...more] = fs.readdirSync(`${cache}/adoc-explorer`).map((name) => `${cache}/adoc-explorer/${name}`);
  expect(more).toEqual([]);
  const sound = fs.readFileSync(file);
  const flipped = Buffer.from(sound);
  flipped[flipped.length >> 1] ^= 1;
  for (const damaged of [flipped, sound.subarray(0, 100), ""]) {
    fs.writeFileSync(file, damaged);
    expect(await run(args)).toMatchObject({ printed, hasIndexed: true });
  }
  expect(await commandLine(file).run(args)).toMatchObject({ printed, warnings: [] });
});

test("no cache is kept within the folder", async () => {
  const folder = temporaryFolder(FILES);
  expect((await commandLine(path.join(folder, ".cache")).run(["search", folder, "ash"])).status).toBe(0);
  expect(fs.readdirSync(folder).sort()).toEqual(["glaze", "kiln.adoc", "names.txt"]);
});

test("the cache lies where each system keeps caches", () => {
  expect(cacheFolder({ XDG_CACHE_HOME: "relative" }, "linux")).toMatch(/\/\.cache\/adoc-explorer$/);
  expect(cacheFolder({}, "darwin")).toMatch(/Library\/Caches\/adoc-explorer$/);
  expect(cacheFolder({ LOCALAPPDATA: "/local" }, "win32")).toBe("/local/adoc-explorer/Cache");
});

test("a filter on a field is not applied to exact text, and a note says so", async () => {
  const args = ["search", temporaryFolder(FILES), "Sieve", "--mode", "text", "--filter", "field=title"];
  const { printed, notes } = await commandLine().run(args);
  expect(printed).toContain("Sieve the ash");
  expect(notes).toEqual([expect.stringContaining("is not applied")]);
});

test("an antora.yml that is not YAML is named, also when the index comes from the cache", async () => {
  const folder = temporaryFolder({ "antora.yml": "name: [", "modules/ROOT/pages/a.adoc": "A plum." });
  const { run } = commandLine();
  for (const hasIndexed of [true, false])
    expect(await run(["search", folder, "plum"])).toMatchObject({
      hasIndexed,
      warnings: [expect.stringMatching(/antora\.yml: .*not valid YAML/)],
    });
});

test("linksto: and includes: give the line of each link, and not those of other links", async () => {
  const folder = temporaryFolder({
    "a.adoc": "= A\n\nSee xref:c.adoc[].\n\n== Two\n\nSee xref:c.adoc[C], <<b.adoc#top,B>>.\n\ninclude::b.adoc[]\n",
    "b.adoc": "[[top]]\nText.\n",
    "c.adoc": "= C\n",
  });
  const { run } = commandLine();
  const matchesOf = async (query) =>
    JSON.parse((await run(["search", folder, query, "--json"])).printed).hits[0].matches.map(
      ({ field, line, text }) => `${field} ${line} ${text}`,
    );
  expect(await matchesOf("linksto:c.adoc")).toEqual(["linksto 3 c.adoc", "linksto 7 c.adoc"]);
  expect(await matchesOf('linksto:"b.adoc#top"')).toEqual(["linksto 7 b.adoc#top"]);
  expect(await matchesOf("includes:b.adoc")).toEqual(["includes 9 include::b.adoc"]);
  expect((await run(["search", folder, "includes:b.adoc"])).printed).toMatch(/a\.adoc:9: A › Two\n/);
});

test("--full prints each row's section, and -n limits the answers of the JSON", async () => {
  const folder = temporaryFolder(FILES);
  const { run } = commandLine();
  const json = async (...flags) =>
    JSON.parse((await run(["search", folder, "cool", "--json", "-n", "1", ...flags])).printed);
  expect((await run(["search", folder, "firing", "--full"])).printed).toContain("\n=== Cooling\n\nLet the stoneware");
  expect((await json()).answers).toHaveLength(1);
  expect(await json("--full")).toEqual({
    query: "cool",
    total: 2,
    answers: [expect.objectContaining({ id: "_cooling", text: expect.stringMatching(/^=== Cooling.*cool\.$/s) })],
  });
});
