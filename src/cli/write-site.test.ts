import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { chunkName } from "../site/chunk.ts";
import { digest } from "./site-record.ts";
import { temporaryFolder } from "./testing/temporary-folder.ts";
import { writeSite } from "./write-site.ts";

const site = (files) => new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]));

function contents(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => /\w\.\w+$/.test(name));
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]));
}

test("a second build replaces the first and leaves other files alone", () => {
  const out = temporaryFolder({ "robots.txt": "mine", "assets/logo.png": "mine" });
  writeSite(out, site({ "index.html": "1", "assets/a-1.js": "1" }));
  writeSite(out, site({ "index.html": "2", "assets/a-2.js": "2" }));
  expect(contents(out)).toEqual({
    "robots.txt": "mine",
    "assets/logo.png": "mine",
    "index.html": "2",
    "assets/a-2.js": "2",
  });
});

test("somebody else's file in the way stops the build before it writes anything", () => {
  const out = temporaryFolder({ "index.html": "mine" });
  expect(() => writeSite(out, site({ "a.js": "1", "index.html": "1" }))).toThrow(/index\.html is not from/);
  expect(contents(out)).toEqual({ "index.html": "mine" });
});

test("a built file that was edited since is not overwritten", () => {
  const out = temporaryFolder();
  writeSite(out, site({ "index.html": "1" }));
  fs.writeFileSync(path.join(out, "index.html"), "edited");
  expect(() => writeSite(out, site({ "index.html": "2" }))).toThrow(/was edited/);
});

test("a file given as the folder to write to is explained", () => {
  const root = temporaryFolder({ "site.txt": "mine" });
  expect(() => writeSite(path.join(root, "site.txt"), site({ "index.html": "1" }))).toThrow(/Cannot write to .*site/);
  expect(contents(root)).toEqual({ "site.txt": "mine" });
});

function filesIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).map((name) => name.replaceAll(path.sep, "/"));
  const files = names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return new Map(files.map((name) => [name, fs.readFileSync(path.join(folder, name))]));
}

const MINE = { "robots.txt": "mine", "assets/site.js": "mine", "pieces/firmware1.bin": gzipSync("mine") };

function expectOnly(out, files) {
  const found = filesIn(out);
  expect(found.delete(".adoc-explorer-site")).toBe(true);
  expect(found).toEqual(new Map([...site(MINE), ...files]));
}

function chunk(text) {
  const bytes = gzipSync(text);
  return { [`pieces/${chunkName(bytes)}.bin`]: bytes };
}

const build = (number) =>
  site({
    "index.html": `page ${number}`,
    "service-worker.js": `worker ${number}`,
    "assets/shared.js": "shared",
    [`assets/main-${number}.js`]: `script ${number}`,
    ...chunk(`piece ${number}`),
  });

/** Stops `write` at its nth change to the disk, halfway if that is a write. After a kill, no later change happens. */
function cutAt(nth, kind, write) {
  let changes = 0;
  for (const call of ["mkdirSync", "writeFileSync", "renameSync", "rmSync"]) {
    const real = fs[call];
    vi.spyOn(fs, call).mockImplementation((...args) => {
      if (++changes < nth || (changes > nth && kind === "failed write")) return real(...args);
      if (changes === nth && call === "writeFileSync") real(args[0], args[1].slice(0, args[1].length / 2));
      throw Object.assign(new Error(kind), { code: "ENOSPC" });
    });
  }
  try {
    write();
  } catch (error) {
    expect(error.message).toMatch(/Cannot write to .*ENOSPC/);
  } finally {
    vi.restoreAllMocks();
  }
  return changes >= nth;
}

describe.each(["kill", "failed write"])("a %s at each step of a build", (kind) => {
  function expectWholeSite(out) {
    const found = filesIn(out);
    const [, number] = /^page (\d)$/.exec(found.get("index.html"));
    expect(String(found.get("service-worker.js"))).toMatch(/^worker \d$/);
    for (const [name, bytes] of build(number)) if (name !== "service-worker.js") expect(found.get(name)).toEqual(bytes);
    return number;
  }

  test("leaves the old site or the new one, and the next build clears the rest", () => {
    const shown = new Set();
    for (let nth = 1, wasCut = true; wasCut; nth++) {
      const out = temporaryFolder(MINE);
      writeSite(out, build(1));
      wasCut = cutAt(nth, kind, () => writeSite(out, build(2)));
      if (wasCut) shown.add(expectWholeSite(out));
      cutAt(nth, kind, () => writeSite(out, build(3)));
      expectWholeSite(out);
      writeSite(out, build(4));
      expectOnly(out, build(4));
    }
    expect([...shown]).toEqual(["1", "2"]);
  });

  test("does not block the next one when it was the first", () => {
    for (let nth = 1, wasCut = true; wasCut; nth++) {
      const out = temporaryFolder(MINE);
      wasCut = cutAt(nth, kind, () => writeSite(out, build(1)));
      if (fs.existsSync(path.join(out, "index.html"))) expectWholeSite(out);
      writeSite(out, build(2));
      expectOnly(out, build(2));
    }
  });
});

describe("over a site whose build wrote its record last", () => {
  const files = Object.fromEntries(build(1));
  const record = Object.entries(files).map(([name, bytes]) => `${digest(bytes)}  ${name}\n`);

  test("a complete site is replaced", () => {
    const out = temporaryFolder({ ...MINE, ...files, ".adoc-explorer-site": record.join("") });
    writeSite(out, build(2));
    expectOnly(out, build(2));
  });

  test("the files of a killed build are in the way, and stay", () => {
    const out = temporaryFolder(files);
    expect(() => writeSite(out, build(2))).toThrow("index.html is not from an earlier build");
    expect(filesIn(out)).toEqual(build(1));
  });
});

test("an empty page of the user's is in the way where no build has been", () => {
  expect(() => writeSite(temporaryFolder({ "index.html": "" }), build(1))).toThrow(/index\.html is not from/);
});
