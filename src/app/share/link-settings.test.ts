import { expect, test } from "vitest";
import { buildRequest, DEFAULT_PROJECT_SETTINGS } from "../../protocol/types.ts";
import { readView } from "../view/view.ts";
import { NONE_OWN, settingsForAddress } from "./link-settings.ts";

const view = (search) => readView(new URLSearchParams(search));
const set = (name, query) => ({ name, query, analyzer: "asciidoc" });
const stored = (savedSearches = [], projectSettings = DEFAULT_PROJECT_SETTINGS) => ({
  savedSearches,
  projectSettings,
  attributes: {},
});
const withFoundation = (word) => view(`foundation=${word}`).linkedProjects;

test("a link's saved search stands in for the visitor's of the same name", () => {
  const request = buildRequest(view('set=a&saved=["a","theirs"]'), stored([set("a", "mine"), set("b", "other")]));
  expect(request.savedSearches).toEqual([set("a", "theirs"), set("b", "other")]);
  expect(request.choices).toEqual({ set: ["a"] });
});

test("a chosen set that nobody defines does not filter", () => {
  expect(buildRequest(view("set=ghost&lang=java"), stored()).choices).toEqual({ lang: ["java"] });
});

test("a link's project settings stand in for the visitor's, and stay in the address", () => {
  const own = stored([], withFoundation("aws"));
  expect(buildRequest(view("foundation=spring"), own).projects).toEqual(withFoundation("spring"));
  expect(settingsForAddress(view("foundation=spring"), own, NONE_OWN).linkedProjects).toEqual(withFoundation("spring"));
});

test("the address carries the chosen saved searches only", () => {
  const own = stored([set("a", "x"), set("b", "y")]);
  expect(settingsForAddress(view('set=a&saved=["b","y"]'), own, NONE_OWN).linkedSearches).toEqual([set("a", "x")]);
});

test("a link's saved search stays in the address when it is not chosen", () => {
  expect(settingsForAddress(view('saved=["a","x"]'), stored(), NONE_OWN).linkedSearches).toEqual([set("a", "x")]);
});

/** What an address carries once the stored settings have gone from `before` to `after`. */
function afterChange(search, before, after) {
  const { own, ...carried } = settingsForAddress(view(search), before, NONE_OWN);
  return settingsForAddress({ ...view(search), ...carried }, after, own);
}

test("the address follows an edit of the visitor's own search, but not of a namesake", () => {
  const [before, after] = [stored([set("a", "old")]), stored([set("a", "new")])];
  expect(afterChange('set=a&saved=["a","old"]', before, after).linkedSearches).toEqual([set("a", "new")]);
  expect(afterChange('set=a&saved=["a","link"]', before, after).linkedSearches).toEqual([set("a", "link")]);
});

test("deleting a chosen search takes the choice back", () => {
  const carried = afterChange('set=a&saved=["a","x"]', stored([set("a", "x")]), stored());
  expect(carried).toMatchObject({ linkedSearches: [], choices: { set: [] } });
});

test("the address follows the visitor's project settings, back to none for the defaults", () => {
  const custom = stored([], withFoundation("aws"));
  expect(afterChange("", stored(), custom).linkedProjects).toEqual(withFoundation("aws"));
  expect(afterChange("foundation=aws", custom, stored()).linkedProjects).toBeNull();
});
