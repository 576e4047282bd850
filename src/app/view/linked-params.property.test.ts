import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSavedSearch } from "../../project-file/parse.ts";
import { linkedSearchesParam } from "./linked-params.ts";

// A link is read before the first paint, so it cannot wait for the validation library. This keeps the two in step.
test("a link's saved search is read as the settings' schema reads it", () => {
  const filters = fc.dictionary(
    fc.constantFrom("lang", "folder", "set", "other"),
    fc.oneof(fc.array(fc.string()), fc.jsonValue()),
  );
  const search = fc.record({
    name: fc.constantFrom("a", " a b ", "", 1, null),
    query: fc.constantFrom("q", "", 1, null),
    analyzer: fc.constantFrom("asciidoc", "pattern", "other", 1),
    text: fc.oneof(fc.record({ regex: fc.boolean() }), fc.jsonValue()),
    choices: filters,
    excluded: filters,
  });
  fc.assert(
    fc.property(search, ({ name, query, analyzer, ...options }) => {
      const linked = linkedSearchesParam.read(
        new URLSearchParams({ saved: JSON.stringify([name, query, analyzer, options]) }),
      );
      const parsed = parseSavedSearch({ name, query, analyzer, ...options });
      expect(linked).toEqual(typeof parsed === "string" ? [] : [parsed]);
    }),
    { seed: 1, numRuns: 300 },
  );
});
