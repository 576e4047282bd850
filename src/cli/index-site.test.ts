import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { indexSite } from "./index-site.ts";
import { temporaryFolder } from "./testing/temporary-folder.ts";

const html = (text, head = "") =>
  `<!DOCTYPE html>\r\n<html><head>${head}</head><body><h1>Tïtle</h1>${text}</body></html>`;
const tag = (top, data = "") => `<script src="${top}adoc-search/search.js"${data} defer></script>`;

function index(root, options = {}) {
  const warnings = [];
  const built = temporaryFolder({
    "search.js": "start",
    "code/results-1.js": "results",
    "third-party-notices.txt": "notices",
  });
  return { said: indexSite(root, { built, warn: (message) => warnings.push(message), ...options }), warnings };
}

function contents(root) {
  const names = fs.readdirSync(root, { recursive: true }).filter((name) => fs.statSync(path.join(root, name)).isFile());
  return Object.fromEntries(
    names.map((name) => [name.replaceAll(path.sep, "/"), fs.readFileSync(path.join(root, name), "utf8")]),
  );
}

afterEach(() => vi.restoreAllMocks());

test("each page gains one script and nothing else, and what is no page to search from is left alone", () => {
  const noindex = '<meta name="robots" content="noindex">';
  const untouched = {
    "old.html": html("", '<meta http-equiv="refresh" content="0; url=index.html">'),
    "404.html": html("Lost"),
    "own.html": html("Own", '<script nonce="n" src="/docs/adoc-search/search.js"></script>'),
    "part.html": "<p>A fragment</p>",
    "api/class.html": html("Generated"),
    "search/index.html": html("", '<meta name="adoc-explorer-site" content="{}">'),
  };
  const root = temporaryFolder({ "index.html": html("One"), "a/b/c.htm": html("Two", noindex), ...untouched });
  fs.chmodSync(path.join(root, "index.html"), 0o640);
  const { mode } = fs.statSync(path.join(root, "index.html"));
  const { said, warnings } = index(root, { exclude: ["api/**"] });
  expect(said).toMatch(/^Indexed 2 pages .* to 2 pages\.$/);
  expect(warnings).toEqual(["Skipped part.html: it is not a whole HTML page."]);
  expect(contents(root)).toMatchObject({
    "index.html": html("One", tag("")),
    "a/b/c.htm": html("Two", noindex + tag("../../")),
    ...untouched,
  });
  expect(fs.statSync(path.join(root, "index.html")).mode).toBe(mode);
});

test("a second run writes nothing, and one after an edit leaves nothing of the old index", () => {
  const root = temporaryFolder({ "a.html": html("Before"), "b.html": html("Same") });
  index(root);
  const writes = [vi.spyOn(fs, "renameSync"), vi.spyOn(fs, "rmSync")];
  expect(index(root).said).toMatch(/No page was changed/);
  for (const write of writes) expect(write).not.toHaveBeenCalled();

  fs.writeFileSync(path.join(root, "a.html"), html("After"));
  index(root);
  const fresh = temporaryFolder({ "a.html": html("After"), "b.html": html("Same") });
  index(fresh);
  expect(contents(root)).toEqual(contents(fresh));
});

test("wherever a run is cut, each page is whole, a script has its index, and the next run finishes", () => {
  const pages = { "a.html": html("One"), "sub/b.html": html("Two") };
  const finished = temporaryFolder(pages);
  const renames = vi.spyOn(fs, "renameSync");
  index(finished);
  const wanted = contents(finished);
  const steps = renames.mock.calls.length;
  renames.mockRestore();
  expect(steps).toBeGreaterThan(5);
  for (let cut = 0; cut < steps; cut++) {
    const root = temporaryFolder(pages);
    const { renameSync } = fs;
    let done = 0;
    // As when the process is killed, the temporary file stays.
    vi.spyOn(fs, "rmSync").mockImplementation(() => {});
    vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
      if (done++ === cut) throw new Error("killed");
      renameSync(from, to);
    });
    expect(() => index(root)).toThrow("killed");
    vi.restoreAllMocks();
    const left = contents(root);
    for (const name of Object.keys(pages)) expect([pages[name], wanted[name]]).toContain(left[name]);
    if (left["a.html"] !== pages["a.html"])
      expect(left["adoc-search/index.json"]).toBe(wanted["adoc-search/index.json"]);
    index(root);
    expect(contents(root)).toEqual(wanted);
  }
});

/** Runs `act` once, just before the command first calls the given function of `fs` on a matching path. */
function before(method, pattern, act) {
  const original = fs[method];
  const spy = vi.spyOn(fs, method).mockImplementation((...args) => {
    if (args.some((arg) => typeof arg === "string" && pattern.test(arg))) {
      spy.mockRestore();
      act();
    }
    return original(...args);
  });
}

test.each([
  ["the index is written", "renameSync", /index\.json$/],
  ["its tagged copy is written", "chmodSync", /\.tmp$/],
])("a page that is saved while %s keeps the edit, and gets one script", (_, method, pattern) => {
  const link = '<link rel="stylesheet" href="site.css">';
  for (const saved of [html("New", link), html("New", link + tag(""))]) {
    const root = temporaryFolder({ "a.html": html("Old") });
    before(method, pattern, () => fs.writeFileSync(path.join(root, "a.html"), saved));
    index(root);
    expect(contents(root)["a.html"]).toBe(html("New", link + tag("")));
  }
});

test("a page that cannot be written fails the run, after the others are done", () => {
  const root = temporaryFolder({ "a.html": html("One"), "b.html": html("Two") });
  before("renameSync", /a\.html$/, () => {
    throw Object.assign(new Error("full"), { code: "ENOSPC" });
  });
  expect(() => index(root)).toThrow(/could not be added to 1 page\. .* to 1 page\./);
  expect(contents(root)).toMatchObject({ "a.html": html("One"), "b.html": html("Two", tag("")) });
});

test.runIf(process.getuid?.() === 0).each([true, false])("a page keeps its owner (chown allowed: %s)", (isAllowed) => {
  const page = path.join(temporaryFolder({ "a.html": html("One") }), "a.html");
  fs.chownSync(page, 33, 34);
  if (!isAllowed)
    before("chownSync", /\.tmp$/, () => {
      throw Object.assign(new Error("refused"), { code: "EPERM" });
    });
  index(path.dirname(page));
  expect(fs.statSync(page)).toMatchObject({ uid: 33, gid: 34 });
  expect(fs.readFileSync(page, "utf8")).toBe(html("One", tag("")));
});

test("a canonical copy is counted and keeps its box, and a boost that is no number is named", () => {
  const canonical = '<link rel="canonical" href="a.html">';
  const root = temporaryFolder({
    "a.html": html("One", '<meta name="adoc-search-boost" content="high">'),
    "b.html": html("One", canonical),
  });
  const { said, warnings } = index(root);
  expect(said).toMatch(/^Indexed 1 page .* Left out 1 page whose canonical .* to 2 pages\.$/);
  expect(warnings).toEqual(['a.html: the search boost "high" is ignored. It must be a number from 0.01 to 100.']);
});

test("a page of Antora's default interface tells its script the component and the version", () => {
  const body =
    '<div class="nav-container" data-component="mill" data-version="1.ß"></div><article class="doc">Text</article>';
  const root = temporaryFolder({ "mill/1/a.html": html(body) });
  index(root);
  expect(contents(root)["mill/1/a.html"]).toContain(tag("../../", ' data-component="mill" data-version="1.&#223;"'));
});

test("a link to a folder of pages is not indexed twice, and stays a link", () => {
  const root = temporaryFolder({ "2.0/a.html": html("One") });
  fs.symlinkSync("2.0", path.join(root, "latest"));
  expect(index(root).said).toMatch(/^Indexed 1 page /);
  expect(fs.readFileSync(path.join(root, "latest/a.html"), "utf8")).toBe(html("One", tag("../")));
});

test.each([
  [{ "a.adoc": "= A" }, /no HTML pages/],
  [{ "a.html": html("", '<meta name="robots" content="noindex">') }, /Every page .* noindex/],
  [{ "a.html": html("One"), "adoc-search/search.js": "mine" }, /holds something else/],
  [{ "a.html": html("One"), "adoc-search": "mine" }, /holds something else/],
])("%j is refused and left as it is", (files, message) => {
  const root = temporaryFolder(files);
  expect(() => index(root)).toThrow(message);
  expect(contents(root)).toEqual(files);
});
