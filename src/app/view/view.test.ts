import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_PROJECT_SETTINGS } from "../../protocol/types.ts";
import { toSearch } from "./param.ts";
import { readView, writeView } from "./view.ts";

const read = (search) => readView(new URL(`http://localhost/${search}`).searchParams);

function write(change, search = "") {
  const params = new URLSearchParams(search);
  writeView(params, change);
  return toSearch(params);
}

test("the default view has no parameters", () => {
  expect(write(read(""))).toBe("");
  expect(write({ sort: "relevance", query: "", doc: null }, "?sort=title&q=a&doc=b")).toBe("");
});

test("a link is readable", () => {
  const change = { query: "title:a b", choices: { project: ["apache/commons", "eclipse"] }, tab: "charts" };
  expect(write(change)).toBe("?q=title:a+b&project=apache/commons&project=eclipse&view=charts");
});

test("any text survives the trip through a link", () => {
  const text = fc.oneof(
    fc.string({ unit: "grapheme", minLength: 1 }),
    fc.string({ unit: fc.constantFrom(...'+&#%"\\=? /\n', "%2F", "👩‍💻"), minLength: 1 }),
  );
  const property = fc.property(text, text, (a, b) => {
    const linkedSearches = [{ name: a, query: b, analyzer: "pattern" }];
    const change = { query: a, doc: b, at: 0, choices: { author: [a], set: [a] }, linkedSearches };
    expect(read(write(change))).toMatchObject(change);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  "?sort=sideways&analyzer=constructor&view=&metric=7",
  "?at=-1&project=&date=yesterday&date=2024/13&field=nonsense",
  '?saved=[&saved=null&saved=["a"]&saved=["a","b","c"]&saved=[1,2]&projects=1',
])("broken parameters are ignored: %s", (search) => {
  expect(read(search)).toEqual(read(""));
});

test("a change keeps the parameters of other features", () => {
  expect(write({ query: "b" }, "?q=a&top=50")).toBe("?q=b&top=50");
});

test("an offset goes when its document does", () => {
  expect(write({ doc: "b" }, "?doc=a&at=5")).toBe("?doc=b");
  expect(write({ doc: "b", at: 7 }, "?doc=a&at=5")).toBe("?doc=b&at=7");
  expect(write({ query: "x" }, "?doc=a&at=5")).toBe("?doc=a&at=5&q=x");
});

test("an anchor goes with its document, and the reader's switches when it closes", () => {
  const reading = "?doc=a&anchor=x&pane=source&conditional=on";
  expect(write({ doc: null }, reading)).toBe("");
  expect(write({ doc: "b" }, reading)).toBe("?doc=b&pane=source&conditional=on");
});

test("project settings travel as differences from the defaults", () => {
  const { families, exclusions } = DEFAULT_PROJECT_SETTINGS;
  const linkedProjects = { foundations: ["apache", "spring"], families, exclusions: [...exclusions, "tips"] };
  const search = write({ linkedProjects });
  expect(search).toBe("?foundation=spring&no-foundation=eclipse&exclude=tips");
  expect(read(search).linkedProjects).toEqual(linkedProjects);
});

test("a link can ask for the default project settings", () => {
  expect(read(write({ linkedProjects: DEFAULT_PROJECT_SETTINGS })).linkedProjects).toEqual(DEFAULT_PROJECT_SETTINGS);
});

test("opening a document leaves the field of the Terms view alone", () => {
  const params = new URLSearchParams("view=terms&in=title");
  writeView(params, { doc: "notes/a.adoc", page: null });
  expect([params.get("in"), readView(params).page]).toEqual(["title", null]);
});
