import { expect, test } from "vitest";
import { withoutCopies } from "./canonical.ts";

const SITE = "https://example.org/docs";
const kept = (links, places = {}) =>
  withoutCopies(Object.entries(links).map(([address, canonical]) => ({ address, canonical, place: places[address] })))
    .map(({ address }) => address)
    .join(" ");

test.each([
  [{ "a.html": `${SITE}/a.html`, "print/a.html": `${SITE}/a.html` }, "a.html"],
  [{ "a.html": null, "print/a.html": "../a.html?x#y" }, "a.html"],
  [{ "a/index.html": null, "b.html": "/docs/a/" }, "a/index.html"],
  [{ "index.html": `${SITE}/`, "home.html": SITE }, "index.html"],
  [{ "a%20b.html": null, "c.html": `${SITE}/a b` }, "a%20b.html"],
  [{ "a.html": "b.html", "b.html": "c.html", "c.html": null }, "c.html"],
  [{ "a.html": "b.html", "b.html": "a.html" }, "a.html b.html"],
  [{ "a.html": `${SITE}/gone.html`, "index.html": null }, "a.html index.html"],
  [{ "a.html": `${SITE}/a.html`, "b.html": "https://elsewhere.example/a.html" }, "a.html b.html"],
])("of %j, these stay: %s", (links, wanted) => {
  expect(kept(links)).toBe(wanted);
});

test("an older version stays, although Antora makes the latest canonical", () => {
  const links = { "1/a.html": `${SITE}/2/a.html`, "2/a.html": `${SITE}/2/a.html` };
  const places = { "1/a.html": { component: "c", version: "1" }, "2/a.html": { component: "c", version: "2" } };
  expect(kept(links, places)).toBe("1/a.html 2/a.html");
});
