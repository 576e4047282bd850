import { expect, test } from "vitest";
import { textDocument } from "../asciidoc/text-document.ts";
import { SLOTS } from "./analyzer.ts";
import { DEFAULT_PROJECT_SETTINGS, projectSettingsKey, wordToExclude } from "./project-settings.ts";
import { createProjectAnalyzer } from "./projects.ts";

const analyzer = createProjectAnalyzer(DEFAULT_PROJECT_SETTINGS);
const mentions = (text, settings = {}) =>
  createProjectAnalyzer({ ...DEFAULT_PROJECT_SETTINGS, ...settings })
    .regions(textDocument({ path: "a.adoc", text, inputs: {} }))
    .flatMap(({ field, start, end }) => (field === "project" ? text.slice(start, end) : []));
const names = (text, settings) => mentions(text, settings).map(analyzer.fold);

test.each([
  ["ECLIPSE Jetty, apache log4j", ["eclipse jetty", "apache log4j"]],
  ["Apache\u00a0 Commons \n\tText", ["apache commons text"]],
  ["Apache\n\nTika", []],
  ["Apache Commons\n\nText", ["apache commons"]],
  ["Apache Commons has 40 parts", ["apache commons"]],
  ["the Apache configuration of Apache Commons Configuration", ["apache commons configuration"]],
  ["Apache CommonsX", ["apache commonsx"]],
  ["Apache Isis is no Apache Licence", ["apache isis"]],
  ["Apache 2.4, Eclipse-based, myapache tool, my_apache tool", []],
  ["__Apache Tika__ and *Apache mod_jk*", ["apache tika", "apache mod_jk"]],
  ["Apache link:a.html[Tika] Eclipse ftp://x Apache HTTP Server", ["apache http"]],
  ["== Eclipse\nEclipse Jetty", ["eclipse jetty"]],
  ["== Leaving Eclipse\nLeaving is easy with Eclipse\nJetty", ["eclipse jetty"]],
  ["apache started, apache running, apache sling, apache jetspeed", ["apache sling", "apache jetspeed"]],
  ["eclipse modeling, or Eclipse Modeling", ["eclipse modeling", "eclipse modeling"]],
  ["我们用Apache Flink处理", ["apache flink"]],
])("%j mentions %j", (text, expected) => {
  expect(names(text)).toEqual(expected);
});

test("a mention covers its words and no markup", () => {
  expect(mentions("_Apache\nIvy_")).toEqual(["Apache\nIvy"]);
});

test("a name that is an attribute's value ends with that value", () => {
  const inputs = { attributes: [[0, "server", "Apache Tomcat"]] };
  const regions = analyzer.regions(textDocument({ path: "a.adoc", text: "Two {server}s.", inputs }));
  const [{ text, start, end, map }] = regions.filter(({ field }) => field === "project");
  expect([text.slice(start, end), map.sourceStart(start), map.sourceEnd(end)]).toEqual(["Apache Tomcat", 4, 12]);
});

test("a mention's terms are the whole name and then each word", () => {
  expect(analyzer.terms("Apache  Commons\nIO")).toEqual([
    { text: "apache commons io", fromSlot: 0, toSlot: SLOTS, start: 0, end: 18 },
    { text: "apache", fromSlot: 0, toSlot: 1, start: 0, end: 6 },
    { text: "commons", fromSlot: 1, toSlot: 2, start: 8, end: 15 },
    { text: "io", fromSlot: 2, toSlot: SLOTS, start: 16, end: 18 },
  ]);
});

test("other foundations and families find other names", () => {
  const settings = { foundations: ["Spring", "red hat"], families: ["cloud"] };
  expect(names("Spring Cloud Gateway on Red\nHat OpenShift, Apache Ant", settings)).toEqual([
    "spring cloud gateway",
    "red hat openshift",
  ]);
});

test("settings are plain text, and may be blank", () => {
  expect(
    names(".NET Core, xNET Core, C++ (a Boost", { foundations: [".net", "c++", "", "\\"], families: ["(a", "["] }),
  ).toEqual([".net core", "c++ (a boost"]);
  expect(names("Apache Ant", { foundations: [" "] })).toEqual([]);
});

test("excluding the word of a name removes that name and no other", () => {
  const text = "Apache Ant, Apache Commons IO, Apache Commons.";
  const without = (name) => names(text, { exclusions: [wordToExclude(name)] });
  expect(without("apache ant")).toEqual(["apache commons io", "apache commons"]);
  expect(without("apache/commons/io")).toEqual(["apache ant", "apache commons", "apache commons"]);
  expect(without("apache commons")).toEqual(["apache ant", "apache commons io"]);
  expect(wordToExclude("apache")).toBeNull();
});

test("the key of the settings changes with their meaning only", () => {
  const key = (foundations, families) => projectSettingsKey({ foundations, families, exclusions: [] });
  expect(key(["B", "a ", "a"], [])).toBe(key(["a", "b"], []));
  expect(key(["a"], ["b"])).not.toBe(key(["a", "b"], []));
});
