import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { commandLine } from "./testing/command-line.ts";
import { temporaryFolder } from "./testing/temporary-folder.ts";

test("a problem is a line that an editor can follow", async () => {
  const folder = temporaryFolder({
    "a.adoc": "= A\n\nSee xref:kilm.adoc[].\n\ninclude::https://example.org/a.adoc[]\n",
    "kiln.adoc": "",
  });
  const { run } = commandLine();
  expect(await run(["check", folder])).toMatchObject({
    status: 1,
    printed: `${folder}/a.adoc:3:10: There is no page kilm.adoc. Did you mean kiln.adoc?\n`,
    notes: ["1 problem in 1 file.", expect.stringContaining("Not checked: 1 target")],
  });
  expect(await run(["check", folder, "--exclude", "a.adoc"])).toMatchObject({ status: 0, printed: "" });
});

test("a baseline hides as many problems as it has, in a folder of any name, also when they have moved", async () => {
  const { run } = commandLine();
  const baseline = path.join(temporaryFolder(), "known.json");
  const { printed } = await run(["check", temporaryFolder({ "a.adoc": "\n\n\n\n<<gone>>\n" }), "--json"]);
  const later = temporaryFolder({ "a.adoc": "<<gone>>\n\n\n\n\n<<gone>>\n", "b.adoc": "<<gone>>" });
  for (const bytes of [printed, Buffer.from(`\ufeff${printed}`, "utf16le")]) {
    fs.writeFileSync(baseline, bytes);
    const { problems } = JSON.parse((await run(["check", later, "--json", "--baseline", baseline])).printed);
    expect(problems.map((problem) => `${path.basename(problem.path)}:${problem.line}`)).toEqual([
      "a.adoc:1",
      "b.adoc:1",
    ]);
  }
});

test.each([
  [null, "it cannot be read (ENOENT)"],
  ["{", "it is not valid JSON"],
  ["[]", 'it has no list of "problems"'],
  ['{"problems":[null]}', "problem 1 lacks its path"],
])("the baseline %j is refused", async (text, cause) => {
  const folder = temporaryFolder({ "a.adoc": "", ...(text && { "known.json": text }) });
  const file = path.join(folder, "known.json");
  await expect(commandLine().run(["check", folder, "--baseline", file])).rejects.toThrow(
    `${file} cannot be used: ${cause}`,
  );
});

test("each match of a forbidden query is a problem, and a broken query is refused", async () => {
  const folder = temporaryFolder({ "a.adoc": "= A\n\nThe Old\nName stays.\n\n[source,sh]\n----\nold name\n----\n" });
  const { run } = commandLine();
  const { printed } = await run(["check", folder, "--json", "--forbid", 'body:"old name"', "--forbid", "lang:sh"]);
  expect(JSON.parse(printed).problems).toMatchObject([
    { line: 1, column: 1, kind: "forbidden", target: "lang:sh" },
    { line: 3, column: 5, kind: "forbidden", target: "Old Name" },
  ]);
  await expect(run(["check", folder, "--forbid", '"old name'])).rejects.toThrow("at character 1");
});
