import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readCollection } from "../collection.ts";
import { openFolder } from "../open-folder.ts";
import { commandLine } from "../testing/command-line.ts";
import { temporaryFolder } from "../testing/temporary-folder.ts";
import { findProblems } from "./find-problems.ts";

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

const withSettings = (check, files) => temporaryFolder({ ...files, "adoc-explorer.json": JSON.stringify({ check }) });

async function listed(folder, ...flags) {
  const { printed, status } = await commandLine().run(["check", folder, "--json", ...flags]);
  const { problems, warnings } = JSON.parse(printed);
  const [errors, others] = [problems, warnings].map((list) => list.map(({ kind, target }) => `${kind} ${target}`));
  return { status, errors, warnings: others };
}

test("files beside the folder, and behind links that leave it, are read as the build reads them", async () => {
  const uses = [
    "include::../../settings.adoc[]",
    "{product} <<shared>> image:../logo.png[] link:../LICENSE.txt[] link:../NOTICE.txt[]",
    "----\ninclude::{code}/pump.py[tag=start]\ninclude::{code}/pump.py[tag=stop]\ninclude::{code}/gone.py[]\n----",
    "----\ninclude::linked/pump.py[]\ninclude::drafts/b.txt[]\n----",
  ];
  const top = temporaryFolder({
    "settings.adoc": ":product: Pump\n:code: ../src\n\n[#shared]\nNot ours to report: {unset}",
    "site/logo.png": "",
    "site/LICENSE.txt": "",
    "site/src/pump.py": "# tag::start[]\nstart()\n# end::start[]\n",
    "site/docs/a.adoc": uses.join("\n\n"),
    "site/docs/drafts/b.txt": "",
  });
  const docs = path.join(top, "site/docs");
  fs.symlinkSync("../src", path.join(docs, "linked"));
  expect(await listed(docs, "--exclude", "drafts")).toEqual({
    status: 1,
    errors: ["include ../src/pump.py", "include ../src/gone.py", "include drafts/b.txt"],
    warnings: ["link ../NOTICE.txt"],
  });
});

test("without a look at the disk, targets outside the folder are unchecked", async () => {
  const top = temporaryFolder({ "docs/a.adoc": "include::../b.adoc[]\n\n{set-there}", "b.adoc": "{secret}" });
  const opened = openFolder({ folder: path.join(top, "docs"), exclude: [], attributes: {} }, { warn() {} });
  const collection = await readCollection(opened.files, opened.options);
  expect(await findProblems({ ...opened, collection })).toEqual({ problems: [], known: 0, unchecked: 2 });
});

test("a document that cannot be read fails the run", async () => {
  const folder = temporaryFolder({ "a.adoc": "= A", "big.adoc": "" });
  fs.truncateSync(path.join(folder, "big.adoc"), 40_000_000);
  expect(await listed(folder)).toMatchObject({ status: 1, errors: ["unreadable big.adoc"] });
});

test("levels decide what fails the run, and ignore rules hide what agrees with all their keys", async () => {
  const files = {
    "a.adoc": "link:gone.html[] {version-core} {colour} image:../shots/a.png[] image:https://example.org/a.png[]",
    "old (1)/b.adoc": "<<gone>>",
  };
  const ignore = [
    { kind: "attribute", target: "version-*" },
    { kind: "xref", target: "colour" },
    { target: "*.png", kind: "image" },
    { path: "old (1)" },
  ];
  expect(await listed(withSettings({ ignore, levels: { attribute: "warning" } }, files))).toEqual({
    status: 0,
    errors: [],
    warnings: ["link gone.html", "attribute colour"],
  });
  expect(
    await listed(withSettings({ ignore, levels: { attribute: "off", link: "off", unchecked: "error" } }, files)),
  ).toEqual({
    status: 1,
    errors: ["unchecked https://example.org/a.png"],
    warnings: [],
  });
});

test("the project file's baseline hides errors and warnings, unless --no-baseline is given", async () => {
  const folder = withSettings({ baseline: "known.json" }, { "a.adoc": "<<gone>> link:gone.html[]" });
  const { printed } = await commandLine().run(["check", folder, "--json", "--no-baseline"]);
  fs.writeFileSync(path.join(folder, "known.json"), printed);
  expect(await listed(folder)).toEqual({ status: 0, errors: [], warnings: [] });
  expect(await listed(folder, "--no-baseline")).toEqual({
    status: 1,
    errors: ["xref gone"],
    warnings: ["link gone.html"],
  });
});

test("a forbid rule has its own message, and a warning is marked in the log and on GitHub", async () => {
  const forbid = [{ query: "body:whitelist", message: "Write allowlist." }];
  const folder = withSettings({ forbid, levels: { forbidden: "warning" } }, { "a.adoc": "A whitelist." });
  const message = "“whitelist” is forbidden. Write allowlist.";
  expect(await commandLine().run(["check", folder], { env: { GITHUB_WORKSPACE: folder } })).toMatchObject({
    status: 0,
    printed: `${folder}/a.adoc:1:3: warning: ${message}\n`,
    annotations: [{ level: "warning", file: "a.adoc", line: 1, column: 3, message }],
    notes: ["No problems in 1 document. 1 warning in 1 file."],
  });
});

test("GitLab's findings have fingerprints that differ from each other, and stay when lines move", async () => {
  const findingsOf = async (text) => {
    const top = temporaryFolder({ "docs/a.adoc": text });
    const args = ["check", path.join(top, "docs"), "--format", "gitlab"];
    return JSON.parse((await commandLine().run(args, { env: { CI_PROJECT_DIR: top } })).printed);
  };
  const text = "{lost} {lost} link:gone.html[]";
  const [before, after] = [await findingsOf(text), await findingsOf(`\n\n${text}`)];
  expect(after[0]).toEqual({
    description: "The attribute “lost” has no value.",
    check_name: "attribute",
    fingerprint: before[0].fingerprint,
    severity: "major",
    location: { path: "docs/a.adoc", lines: { begin: 3 } },
  });
  expect([after[2].severity, new Set(after.map(({ fingerprint }) => fingerprint)).size]).toEqual(["minor", 3]);
});

test("a long report ends with entries that silence its most frequent targets", async () => {
  const files = { "a.adoc": `${"{made} ".repeat(20)} ${"image:a(1).png[] ".repeat(2)} <<gone>>` };
  const { notes } = await commandLine().run(["check", temporaryFolder(files)]);
  expect(notes.join("\n")).toMatch(/20 {2}attribute \(error\).*-a made=/s);
  const ignore = notes.flatMap((note) => /\{"kind".*\}/.exec(note) ?? []).map((entry) => JSON.parse(entry));
  expect((await listed(withSettings({ ignore }, files))).errors).toEqual(["xref gone"]);
});
