import fc from "fast-check";
import { expect, test } from "vitest";
import { memoryLibrary, request } from "../../search/testing/memory-library.ts";
import { NO_FILTERS } from "../view/choices.ts";
import { drillDown, requiredProjects } from "./drill-down.ts";
import { facetBars } from "./facet-bars.ts";
import { LEVELS, projectBars, projectsAt } from "./project-counts.ts";
import { countsOverTime, PERIODS } from "./timeline.ts";

const NAMES = ["Apache Ant", "Apache Commons", "Apache Commons CSV", "Apache Commons IO", "Eclipse Jetty"];
const KEYWORDS = ["clay", "glaze", "kiln"];

const post = fc
  .tuple(fc.subarray(NAMES), fc.subarray(KEYWORDS), fc.constantFrom("2023-01", "2024-02", "2024-03"))
  .map(([names, keywords, month]) => `= Post\n:revdate: ${month}-01\n:keywords: ${keywords}\n\n${names.join(". ")}.\n`);

const start = fc.constantFrom(
  NO_FILTERS,
  { choices: { project: ["apache/ant", "eclipse"] }, excluded: {} },
  { choices: { date: ["2023", "2024/02"] }, excluded: { keyword: ["kiln"], project: ["apache/commons/io"] } },
);

/** Every bar of documents in the Charts view, other than the pressed ones. */
function barsOf(search) {
  const { choices } = search.request;
  const of = (facet, bars, pressed = []) =>
    bars.filter(({ key, value }) => value > 0 && !pressed.includes(key)).map((bar) => ({ ...bar, facet }));
  const projects = LEVELS.flatMap((level) => projectBars(projectsAt(search, level), "documents", 99));
  const periods = PERIODS.flatMap((period) => countsOverTime(search.timeline, period));
  return [
    ...of("project", projects, requiredProjects(choices.project)),
    ...of("date", periods, choices.date?.length === 1 ? choices.date : []),
    ...of("keyword", facetBars("keyword", search.facets.keyword, 99), choices.keyword),
  ];
}

test("after any clicks, a click on a bar gives as many results as the bar says", async () => {
  const posts = fc.array(post, { minLength: 6, maxLength: 14 });
  const clicks = fc.array(fc.nat(), { minLength: 3, maxLength: 3 });
  const property = fc.asyncProperty(posts, start, clicks, async (posts, filters, clicks) => {
    const { searcher } = await memoryLibrary(Object.fromEntries(posts.map((text, at) => [`d/${at}.adoc`, text])));
    const search = async (filters) => ({
      ...(await searcher.search(request("", filters))),
      request: request("", filters),
    });
    for (const click of clicks) {
      const bars = barsOf(await search(filters));
      if (bars.length === 0) break;
      for (const { facet, key, value } of bars)
        expect((await search(drillDown(filters, facet, key))).total, `${facet} ${key}`).toBe(value);
      const { facet, key } = bars[click % bars.length];
      filters = drillDown(filters, facet, key);
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 15 });
});

test.each([
  [["apache", "eclipse/jetty"], "apache/ant", ["apache/ant"]],
  [["eclipse/jetty"], "apache/ant", ["eclipse/jetty apache/ant"]],
  [["eclipse/jetty apache/ant"], "apache/ant", ["eclipse/jetty"]],
  [["apache/ant"], "apache/ant", undefined],
])("with %j chosen, a click on %s chooses %j", (project, clicked, chosen) => {
  expect(drillDown({ choices: { project }, excluded: {} }, "project", clicked).choices.project).toEqual(chosen);
});
