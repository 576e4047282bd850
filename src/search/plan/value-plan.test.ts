import { expect, test } from "vitest";
import { memoryLibrary, request } from "../testing/memory-library.ts";

const { searcher } = await memoryLibrary({
  "g/pumps.adoc": "= Pumps\n\nSee <<priming>>.\n\n[#priming]\n== Priming\n\n[#care]\n== Care\n",
  "g/start.adoc": "See xref:weir.adoc[] and xref:pumps.adoc#priming[].",
  "g/weir.adoc": "See xref:pumps.adoc#care[].",
});

test.each([
  ['linksto:"pumps.adoc#priming"', ["g/pumps.adoc", "g/start.adoc"]],
  ['linksto:"g/pumps.adoc#care"', ["g/weir.adoc"]],
  ['linksto:"weir.adoc#priming"', []],
  ["linksto:pumps.adoc", ["g/start.adoc", "g/weir.adoc"]],
  ["linksto:*", ["g/start.adoc", "g/weir.adoc"]],
])("%s finds %j", async (query, paths) => {
  expect((await searcher.allHits(request(query))).map(({ path }) => path).sort()).toEqual(paths);
});
