import { expect, test } from "vitest";
import { projectBars, projectsAt, rankProjects } from "./project-counts.ts";

const counts = (...rows) => new Map(rows.map(([key, mentions, documents]) => [key, { mentions, documents }]));
const summary = {
  request: { projects: { families: ["commons"] } },
  projects: counts(["apache commons csv", 2, 2], ["apache commons io", 2, 2], ["apache ant", 9, 1]),
  projectTree: counts(
    ["apache", 13, 4],
    ["apache/commons", 4, 3],
    ["apache/commons/csv", 2, 2],
    ["apache/commons/io", 2, 2],
    ["apache/ant", 9, 1],
  ),
};

test("each level lists its own names, with the facet value that a click chooses", () => {
  const paths = (level) => projectsAt(summary, level).map((row) => row.path);
  expect(paths("foundation")).toEqual(["apache"]);
  expect(paths("project")).toEqual(["apache/commons/csv", "apache/commons/io", "apache/ant"]);
  expect(projectsAt(summary, "family")).toEqual([
    { name: "apache commons", path: "apache/commons", mentions: 4, documents: 3 },
    { name: "apache ant", path: "apache/ant", mentions: 9, documents: 1 },
  ]);
});

test("projects are ranked by the figure that is shown", () => {
  const ranked = (metric) => rankProjects(projectsAt(summary, "project"), metric).map((row) => row.name);
  expect(ranked("mentions")).toEqual(["apache ant", "apache commons csv", "apache commons io"]);
  expect(ranked("documents")).toEqual(["apache commons csv", "apache commons io", "apache ant"]);
});

test("a family's bar among the projects says that it counts the name alone", () => {
  const rows = projectsAt({ ...summary, projects: counts(["apache commons", 1, 1]) }, "project");
  expect(projectBars(rows, "documents", 10)).toMatchObject([
    { label: "apache commons (name alone)", csvLabel: "apache commons" },
  ]);
});
