import { expect, test } from "vitest";
import { DEFAULT_PROJECT_SETTINGS } from "../analysis/project-settings.ts";
import { planImport } from "./settings-import.ts";

const search = (name, query) => ({ name, query, analyzer: "asciidoc" });
const projects = (...foundations) => ({ foundations, families: [], exclusions: [] });
const NONE = { savedSearches: [], projectSettings: DEFAULT_PROJECT_SETTINGS, attributes: {} };

test("an import overwrites nothing, says what it adds, and a second one adds nothing", () => {
  const own = { ...NONE, savedSearches: [search("a", "mine"), search("b", "same")], attributes: { "x!": "" } };
  const imported = {
    ...NONE,
    savedSearches: [search("a", "theirs"), search("b", "same")],
    attributes: { x: "1", y: "2" },
  };
  const { after, message } = planImport(own, imported, "pack.zip");
  expect(after).toEqual({
    savedSearches: [...own.savedSearches, search("a (2)", "theirs")],
    attributes: { "x!": "", y: "2" },
  });
  expect(message).toBe("Imported from pack.zip: 1 saved search (“a (2)”), 1 attribute (“y”).");
  expect(planImport({ ...own, ...after }, imported, "pack.zip")).toBeNull();
});

test("an imported name is cut to the limit, also with its number", () => {
  const savedSearches = ["a", "b"].map((query) => search("x".repeat(150), query));
  const names = planImport(NONE, { savedSearches }, "").after.savedSearches.map(({ name }) => name);
  expect(names).toEqual(["x".repeat(100), `${"x".repeat(96)} (2)`]);
});

test("imported project settings are added to the user's own", () => {
  const { after } = planImport(
    { ...NONE, projectSettings: projects("aws") },
    { projectSettings: projects("spring") },
    "",
  );
  expect(after).toEqual({ projectSettings: projects("aws", "spring") });
});
