import { expect, test } from "vitest";
import { Exclusions } from "./exclusions.ts";

test.each([
  ["drafts (old)/**", "drafts (old)/a/b.adoc", "drafts/b.adoc"],
  ["drafts (old)", "drafts (old)/b.adoc", "drafts (new)/b.adoc"],
  ["notes/[2024]/*.bak", "notes/[2024]/a.bak", "notes/[2024]/a.adoc"],
  ["c++ {a,b}/**/x.adoc", "c++ {a,b}/deep/x.adoc", "c++ {a,b}/deep/y.adoc"],
  ["{a,b}/**", "b/x.adoc", "c/x.adoc"],
])("%s excludes %s, and not %s", (glob, excluded, kept) => {
  const exclusions = new Exclusions([glob]);
  expect([exclusions.has(excluded), exclusions.has(kept), exclusions.unmatchedGlobs()]).toEqual([true, false, []]);
});
