import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { test } from "./support/command.ts";
import { expect } from "./support/fixtures.ts";
import { NOTES } from "./support/notes.ts";

test.beforeEach(({ folder }) => {
  process.env.XDG_CACHE_HOME = folder("cache");
});

test("search --json prints the page's export", async ({ run, folder, explorer }) => {
  const notes = folder("notes", NOTES);
  await explorer.drop(notes);
  await explorer.expectDocuments(3);
  await explorer.page.goto("?q=bees&mode=smart");
  const exported = await explorer.exportJson();
  expect(exported.total).toBeGreaterThan(0);
  expect(JSON.parse((await run("search", notes, "bees", "--json")).stdout)).toEqual(exported);
});

test("search and check tell an error from an answer", async ({ run, folder }) => {
  const notes = folder("notes", { "a.adoc": "= A\n\nSee <<gone>>.\n" });
  expect(await run("check", notes)).toMatchObject({ code: 1, stderr: "1 problem in 1 file.\n" });
  expect((await run("search", notes, "zzzzzz")).code).toBe(1);
  for (const args of [
    ["check", `${notes}/nowhere`],
    ["check", notes, "--wrong"],
    ["check", notes, "--baseline", "nowhere.json"],
    ["search", notes],
    ["search", notes, "a ".repeat(6000)],
    ["search", notes, `${"(".repeat(99)}a`, "--mode", "query"],
  ])
    expect(await run(...args)).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(/^adoc-explorer: .*\n$/) });
});

test("a closed pipe ends a search quietly", ({ command, folder }) => {
  const notes = folder("notes", { "a.adoc": "A ripe plum.\n".repeat(50_000) });
  const script = 'set -o pipefail; "$0" "$1" search "$2" plum --mode text | head -1';
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script, process.execPath, command, notes]);
  expect([status, String(stdout), String(stderr)]).toEqual([0, `${notes}/a.adoc:1:8:A ripe plum.\n`, ""]);
});

test("output that cannot be written is an error without a stack trace", ({ command, folder }) => {
  const notes = folder("notes", { "a.adoc": "A ripe plum.\n" });
  const readOnly = fs.openSync(`${notes}/a.adoc`, "r");
  for (const [code, ...args] of [
    [1, "--help"],
    [2, "search", notes, "plum"],
  ]) {
    const { status, stderr } = spawnSync(process.execPath, [command, ...args], { stdio: ["ignore", readOnly, "pipe"] });
    expect([status, String(stderr)]).toEqual([code, "adoc-explorer: The output could not be written (EBADF).\n"]);
  }
  fs.closeSync(readOnly);
});
