import { expect, test } from "./support/fixtures.ts";
import { WORKSHOP } from "./support/workshop.ts";

test("the JSON export is that of the address at the click", async ({ explorer, folder }) => {
  await explorer.drop(folder("workshop", WORKSHOP), 5);
  for (const [query, total] of [
    ["lantern", 3],
    ["nowhere near", 0],
    ["", 5],
    ["🎉 -c++ -\\#a&b%", 1],
  ]) {
    expect(await explorer.search(query)).toMatchObject({ version: 1, query, total });
  }

  const start = WORKSHOP["maths/deep/matrices.adoc"].indexOf("inverts");
  expect(await explorer.search("inverts", { date: "2024" })).toMatchObject({
    hits: [
      {
        path: "workshop/maths/deep/matrices.adoc",
        title: "Matrices",
        authors: ["Amber Group"],
        date: "2024-11-02",
        matches: [{ field: "body", start, end: start + 7, text: "inverts" }],
      },
    ],
    mentions: { "apache commons math": 2 },
    facets: { field: { body: 1 }, keyword: { maths: 1 } },
  });
});

test("a CSV cell starts no formula", async ({ explorer, page, folder }) => {
  await explorer.drop(folder("=sums", { "a.adoc": "= @SUM(1,2)\n" }), 1);
  await page.getByRole("button", { name: "Export" }).click();
  const { name, bytes } = await explorer.download(() => page.getByRole("menuitem", { name: "CSV" }).click());
  expect(name).toBe("results.csv");
  expect(bytes.toString().split("\r\n")[1]).toMatch(/^'=sums\/a\.adoc,"'@SUM\(1,2\)",/);
});

test("an export that is asked for during a load has every document", async ({ explorer, page, folder }) => {
  await explorer.drop(folder("first", { "a.adoc": "= First\n" }), 1);
  const finish = await explorer.startHeldLoad(folder("workshop", WORKSHOP));
  const exported = explorer.exportJson();
  await page.getByText("The export starts once every document is loaded.").waitFor();
  await finish();
  expect((await exported).total).toBe(6);
});

test("the CSV of exact text ends with the whole line, or with a part of a very long one", async ({
  explorer,
  page,
  folder,
}) => {
  const padding = "x".repeat(9000);
  await explorer.drop(folder("d", { "a.adoc": `= A\r\n\r\nA peg and a peg.\r\n${padding}peg${padding}\r\n` }), 1);
  await explorer.go({ mode: "text", q: "peg" });
  await page.getByRole("button", { name: "Export" }).click();
  const { bytes } = await explorer.download(() => page.getByRole("menuitem", { name: "CSV" }).click());
  expect(bytes.toString().trim().split("\r\n")).toEqual([
    "path,line,column,text,title,line_text",
    "d/a.adoc,3,3,peg,A,A peg and a peg.",
    "d/a.adoc,3,13,peg,A,A peg and a peg.",
    `d/a.adoc,4,9001,peg,A,…${"x".repeat(2500)}peg${"x".repeat(2497)}…`,
  ]);
});
