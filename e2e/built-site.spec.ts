import fs from "node:fs";
import path from "node:path";
import { expectAccessible } from "./support/accessibility.ts";
import { test } from "./support/command.ts";
import { DIST, expect, writeFiles } from "./support/fixtures.ts";
import { NOTES, paths, zipOf } from "./support/notes.ts";

const chunksOf = (server) => server.requests.splice(0).filter((address) => address.includes("/pieces/"));

test("a link from a built site shows the same hits in a new profile", async ({ run, host, visit, folder }) => {
  const notes = folder("notes", NOTES);
  const out = path.join(notes, "site");
  // The second build finds the first one inside its own input.
  await run("build", notes, "--out", out);
  expect(await run("build", notes, "--out", out)).toMatchObject({ stdout: expect.stringContaining(" 3 documents ") });

  const writer = await visit((await host(out, { base: "/team/handbook/" })).url);
  await writer.expectDocuments(3);
  const sent = await writer.search("pond", { folder: "notes/2024" });
  expect(paths(sent)).toEqual(["notes/2024/frogs.adoc"]);
  const reader = await visit(await writer.copyLink());
  await reader.expectDocuments(3);
  expect(await reader.exportJson()).toEqual(sent);
});

test("a visitor of a built site can keep a library of their own beside it", async ({ run, host, visit, folder }) => {
  const out = folder("site");
  await run("build", folder("notes", NOTES), "--out", out);
  const explorer = await visit((await host(out)).url);
  await explorer.expectDocuments(3);
  await explorer.drop(folder("mine", { "a.adoc": "= Mine" }), 1);
  await explorer.page.reload();
  await explorer.expectDocuments(1);
  await explorer.open();
  await explorer.expectDocuments(3);
});

test("the site is its publisher's: name, pages, sources, settings and attributes", async ({
  run,
  host,
  visit,
  folder,
}) => {
  const docs = folder("docs", {
    "antora.yml": "name: pond\nversion: '1.0'",
    "modules/ROOT/pages/a.adoc": "= Old\n:revdate: 2020-01-01\n\nSpring Boot.\n\n== Wading birds\n\nA {bird}.\n",
    "modules/ROOT/pages/b.adoc": "= New\n:revdate: 2024-01-01\n\nSpring Batch.\n",
    "settings.json":
      '{"projectSettings": {"foundations": ["spring"]}, "savedSearches": [{"name": "Batch", "query": "batch"}]}',
  });
  const out = folder("site");
  const [title, description] = ["<b>Pond</b> & co", 'All "about" <i>ponds</i>'];
  const addresses = ["--base-url", "https://pond.example/docs", "--source-url", "https://code.example/{path}#{line}"];
  await run(
    "build",
    docs,
    "--out",
    out,
    "--title",
    title,
    "--description",
    description,
    ...addresses,
    "--settings",
    `${docs}/settings.json`,
    "-a",
    "bird=heron",
  );
  const explorer = await visit((await host(out)).url);
  const { page } = explorer;
  await expect(explorer.results.getByRole("heading")).toHaveText(["New", "Old"]);
  await expect(page).toHaveTitle(title);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
  await expect(page.getByText(description)).toBeVisible();
  await expectAccessible(page);
  expect(await explorer.exportJson()).toMatchObject({ mentions: { "spring boot": 1 }, facets: { set: { Batch: 1 } } });

  await explorer.go({ q: "heron" });
  await explorer.expectResults(1);
  const link = explorer.results.getByRole("link", { name: "Open the page" });
  await expect(link).toHaveAttribute("href", "https://pond.example/docs/pond/1.0/a.html#_wading_birds");
  await link.click({ trial: true });
  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = function () {
      window.opened = this.href;
    };
  });
  await explorer.rowAction("Edit this line");
  expect(await page.evaluate(() => window.opened)).toBe("https://code.example/modules/ROOT/pages/a.adoc#8");

  await explorer.go({ view: "problems" });
  await expect(page.getByRole("tab")).toHaveText(["Results", "Charts", "Terms"]);
  await expect(page.getByRole("tab", { name: "Results" })).toHaveAttribute("aria-selected", "true");

  await explorer.open("?library=own");
  await expect(page.getByRole("button", { name: `Go to ${title}` })).toBeVisible();
  await expect(page.getByText(/sample/i)).toHaveCount(0);
});

test("a later visit fetches no piece again, and a missing one gets a message and a retry", async ({
  run,
  host,
  visit,
  folder,
}) => {
  const out = folder("site");
  await run("build", folder("notes", NOTES), "--out", out);
  const server = await host(out, { headers: { "cache-control": "no-store" } });
  const explorer = await visit(server.url);
  const { page } = explorer;
  await explorer.expectResults(3);
  const fetched = chunksOf(server);
  await explorer.open();
  await explorer.expectResults(3);
  expect(fetched).not.toEqual([]);
  expect(chunksOf(server).filter((address) => fetched.includes(address))).toEqual([]);

  fs.renameSync(path.join(out, "pieces"), path.join(out, "away"));
  await explorer.go({ q: "pond" });
  await expect(page.getByRole("alert")).toContainText(/pieces\/\w+\.bin\) is missing/);
  await expect(explorer.resultsStatus).toHaveText("Search stopped");
  fs.renameSync(path.join(out, "away"), path.join(out, "pieces"));
  await page.getByRole("button", { name: "Try again" }).click();
  await explorer.expectResults(2);
});

test("the zip of a site from an earlier release opens at the bare address", async ({ host, visit, folder }) => {
  const root = folder("site", { "library.zip": zipOf("team", NOTES) });
  fs.cpSync(DIST, root, { recursive: true });
  const html = fs.readFileSync(path.join(root, "index.html"), "utf8");
  writeFiles(root, {
    "index.html": html.replace("</head>", '<meta name="adoc-explorer-library" content="library.zip" /></head>'),
  });
  await (await visit(`${(await host(root)).url}?q=pond`)).expectResults(2);
});
