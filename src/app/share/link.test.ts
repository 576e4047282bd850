import { expect, test } from "vitest";
import { makeLink } from "./link.ts";
import { neededSources } from "./needed-sources.ts";

const library = (storage, ...names) => ({
  can: { openFromLink: storage === "hosted" },
  folders: names.map((name) => ({ name })),
});

test("a link to one's own library names its folders, in the address and in the advice", () => {
  const { href, advice } = makeLink("https://docs.example/x/?q=a&from=old", library("stored", "blog", "R&D"));
  expect(href).toBe("https://docs.example/x/?q=a&from=blog&from=R%26D&projects=default");
  expect(advice).toBe("It holds no documents, so its reader will need the folders “blog” and “R&D”.");
});

test("a link to a hosted collection needs no folder", () => {
  const { href, advice } = makeLink("https://docs.example/?library=a.zip", library("hosted", "a"));
  expect(href).toBe("https://docs.example/?library=a.zip&projects=default");
  expect(advice).toBe("It opens this collection, so its reader needs no folder.");
});

test("a link that is passed on before the drop keeps its folders", () => {
  expect(makeLink("https://docs.example/?from=blog", library("stored")).href).toContain("?from=blog");
});

test("a link pins the project settings, so that the reader's own do not change its view", () => {
  const pinned = (search) => makeLink(`https://docs.example/?${search}`, library("hosted")).href.includes("=default");
  expect(["q=ant", 'set=a&saved=["a","project:ant"]', "view=terms&in=project"].map(pinned)).not.toContain(false);
  expect(pinned("project=spring/boot&foundation=spring")).toBe(false);
});

test("a loopback address is said to stay on this computer", () => {
  expect(makeLink("http://127.0.0.1:4280/", library("hosted")).advice).toContain("only on this computer");
});

test("without folder names, the paths in an address tell which folders it needs", () => {
  const needed = (choices, doc) => neededSources({ choices, doc }, { folders: [], files: [] });
  expect(needed({ folder: ["blog/2024", "blog"] }, "docs/a.adoc")).toEqual({ folders: ["blog", "docs"], files: [] });
  expect(needed({}, "a.adoc")).toEqual({ folders: [], files: ["a.adoc"] });
});

test("a link names the single files that it needs", () => {
  const { href, advice } = makeLink("https://docs.example/", library("stored", "", "blog"), ["a.adoc", "b.adoc"]);
  expect(href).toBe("https://docs.example/?from=blog&from-file=a.adoc&from-file=b.adoc&projects=default");
  expect(advice).toContain("will need the folder “blog” and the files “a.adoc” and “b.adoc”.");
  expect(makeLink(href, library("stored")).href).toBe(href);
});
