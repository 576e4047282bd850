import fc from "fast-check";
import { expect, test } from "vitest";
import * as any from "../../search/testing/arbitraries.ts";
import { memoryLibrary, request } from "../../search/testing/memory-library.ts";
import { draftSearch, withLastWordAsPrefix } from "./draft-search.ts";

test.each([
  ["green wat ", "green wat* "],
  ["tea title:(tea OR wat)", "tea title:(tea OR wat*)"],
  ["named(wat, wat^2)", "named(wat, wat*^2)"],
  ["(tea OR wat", "(tea OR wat*"],
  ['"green wat"', '"green wat"'],
])("%s is saved as %s", (typed, saved) => {
  expect(withLastWordAsPrefix(typed)).toBe(saved);
});

test.each([
  ["quarkus", "quarkus"],
  ["the quarkus rumble", "quarkus rumble"],
  ["quakes quarkus", "quarkus quakes"],
])("%s is saved without its spelling correction, as %s", async (typed, saved) => {
  const { searcher } = await memoryLibrary({ "d/a.adoc": "= Earth\n\nThe quakes rumble." });
  const smart = request(typed, { smart: true });
  const answer = await searcher.search(smart);
  expect(answer.total).toBe(1);
  const { search, notes } = draftSearch(smart, answer);
  expect(search.query).toBe(saved);
  expect(notes).toEqual([expect.stringMatching(/No document has “quarkus” yet.*“quakes”/)]);
});

const saved = (name, query, rest = {}) => ({ name, query, analyzer: "asciidoc", ...rest });

test("a view that filters by saved searches is saved as a query with the same hits", () => {
  const roles = fc.array(fc.tuple(any.query, fc.boolean()), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(
    any.collection,
    fc.oneof(any.query, fc.constant("")),
    roles,
    async (files, query, roles) => {
      const { searcher } = await memoryLibrary(files);
      const named = (isChosen) => ({ set: roles.flatMap(([, role], index) => (role === isChosen ? `s${index}` : [])) });
      const view = request(query, {
        savedSearches: roles.map(([query], index) => saved(`s${index}`, query)),
        choices: named(true),
        excluded: named(false),
      });
      const { search, losesFilter } = draftSearch(view, await searcher.search(view));
      expect(losesFilter).toBe(false);
      const shown = (await searcher.allHits(view)).map(({ path }) => path);
      const { hits } = await searcher.fullAnswer(request("", { savedSearches: [{ ...search, name: "new" }] }));
      const held = hits.filter(({ savedSearches }) => savedSearches.length > 0).map(({ path }) => path);
      expect(held.sort(), search.query).toEqual(shown.sort());
    },
  );
  return fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each([
  ["is exact text", { text: {} }, {}],
  ["has another analyzer", { analyzer: "standard" }, {}],
  ["has filters", { choices: { folder: ["d"] } }, {}],
  ["is combined with exact text", {}, { text: {} }],
  ["is combined with a field filter", {}, { choices: { set: ["Fruit"], field: ["title"] } }],
])("the user is told that a filter is lost if its saved search %s", (_, filter, view) => {
  const savedSearches = [saved("Fruit", "plum", filter)];
  expect(draftSearch(request("leek", { savedSearches, choices: { set: ["Fruit"] }, ...view }))).toMatchObject({
    search: { query: "leek" },
    notes: [expect.stringContaining("“Fruit” cannot be written")],
    losesFilter: true,
  });
});
