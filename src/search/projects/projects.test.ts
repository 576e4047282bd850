import { expect, test } from "vitest";
import { DEFAULT_PROJECT_SETTINGS } from "../../analysis/project-settings.ts";
import { memoryLibrary, request } from "../testing/memory-library.ts";
import { likelyFoundations } from "./likely-foundations.ts";

async function mentionsIn(text, settings) {
  const { searcher } = await memoryLibrary({ "a.adoc": text });
  const [hit] = await searcher.allHits(request("", { projects: { ...DEFAULT_PROJECT_SETTINGS, ...settings } }));
  return Object.fromEntries(hit.projects);
}

test.each([
  ["Apache serves pages, and Eclipse может.", {}],
  ["Apache Karaf, or as some write, Apache karaf.", { "apache karaf": 2 }],
  ["Apache Commons helps.", { "apache commons": 1 }],
  ["Use Apache Lucene.NET. Apache Ivy.Then rest.", { "apache lucene.net": 1, "apache ivy": 1 }],
  [":tool: Ivy\n\nApache{nbsp}{tool} and \\{tool}.", { "apache ivy": 1 }],
])("%s", async (text, mentions) => {
  expect(await mentionsIn(text)).toEqual(mentions);
});

test("a short name counts with its capital, as a word of its own, where the full name stands too", async () => {
  const text = "Apache Storm is here. Storm is no storm, nor a StormTopology. Hive is not named in full.";
  expect(await mentionsIn(text, { shortNames: true })).toEqual({ "apache storm": 2 });
});

test("the library tells its commonest spellings, and what it left out", async () => {
  const { searcher } = await memoryLibrary({
    "a.adoc": "Apache NiFi, Apache NiFi, apache nifi. Apache Groovy, Apache GROOVY, Apache Groovy.",
  });
  expect(Object.fromEntries((await searcher.search(request(""))).spellings)).toEqual({
    apache: "Apache",
    "apache nifi": "Apache NiFi",
  });
  expect((await searcher.overview(request(""))).excluded).toEqual([{ name: "Apache Groovy", mentions: 3 }]);
});

test("a chosen project's mentions are shown and stepped through, but not exported", async () => {
  const { searcher } = await memoryLibrary({ "a.adoc": "= A\n\nFirst words.\n\nThen *Apache Ant* and Apache Ivy.\n" });
  const chosen = request("", { choices: { project: ["apache/ant"] } });
  expect((await searcher.search(chosen)).rows[0].snippet).toMatchObject({
    text: "Then Apache Ant and Apache Ivy.",
    marks: [{ start: 5, end: 15 }],
  });
  const [highlights] = await searcher.highlights(chosen, ["a.adoc"]);
  expect(highlights.map(({ start, end }) => end - start)).toEqual(["Apache Ant".length]);
  expect((await searcher.fullAnswer(chosen)).hits[0].matches).toEqual([]);
});

test("a word that leads many names is offered, and a common one is not", () => {
  const text =
    "We use Acme Anvil with Acme Rocket and Acme Magnet. See the User Guide, the User List, the User Page, or a user, any user.";
  expect(likelyFoundations([text])).toEqual(["Acme"]);
});
