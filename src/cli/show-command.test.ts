import { expect, test } from "vitest";
import { commandLine } from "./testing/command-line.ts";
import { temporaryFolder } from "./testing/temporary-folder.ts";

const BOOK = {
  "book.adoc":
    "= Book\n:fuel: oak\n\ninclude::parts/fire.adoc[leveloffset=+1]\n\n=== Ash\n\nSweep.\n\n[#next]\n== Water\n",
  "parts/fire.adoc": `[#fire]
= Fire
:size: small

Burn {size} {fuel}.
// A note.
ifdef::gas[Not this.]
ifndef::gas[But this.]

////
A block of notes.
////

[#code]
----
include::a.sh[tag=light]
----

ifdef::gas[]
== Gas

Open the tap.
endif::[]
`,
  "parts/a.sh": "no\n# tag::light[]\n// {fuel}\n\n\nlight\n# end::light[]\n",
};

async function show(files, ...args) {
  return (await commandLine().run(["show", temporaryFolder(files), ...args])).printed;
}

test("a section has its page's values and levels, and runs past the end of its file to the next such heading", async () => {
  const text =
    "== Fire\n\nBurn small oak.\nBut this.\n\n[#code]\n----\n// {fuel}\n\n\nlight\n----\n\n=== Ash\n\nSweep.\n";
  for (const target of ["parts/fire.adoc#fire", "fire.adoc#fire", "book.adoc#fire", "fire.adoc#code"])
    expect(await show(BOOK, target), target).toBe(text);
});

test("a section that the build leaves out is printed with a note", async () => {
  expect(await show(BOOK, "fire.adoc#_gas")).toMatch(
    /^\[The build leaves this text out.*\n\n=== Gas\n\nOpen the tap\.\n$/,
  );
});

test.each([
  ["parts/fir.adoc", "There is no document parts/fir.adoc. The nearest is parts/fire.adoc."],
  ["book.adoc#ash", "book.adoc has no id ash. The nearest is book.adoc#_ash."],
  ["secret.txt", "There is no document secret.txt."],
])("%s is refused with the nearest right target", async (target, message) => {
  await expect(show({ ...BOOK, "secret.txt": "key" }, target)).rejects.toThrow(message);
});

test("a path that fits several files is refused with their names, unless the id tells them apart", async () => {
  const files = { "a/x.adoc": "== A", "b/x.adoc": "== B" };
  await expect(show(files, "x.adoc")).rejects.toThrow("a/x.adoc, b/x.adoc.");
  expect(await show(files, "x.adoc#_b")).toBe("== B\n");
});

test("a long text is cut with its subsections, and --from gives all of the rest", async () => {
  const lines = Array.from({ length: 2000 }, (_, index) => `Line ${index}.`);
  const files = { "a.adoc": `= A\n\n${lines.join("\n")}\n\n== Late\n\nEnd.` };
  const first = await show(files, "a.adoc");
  expect(first).toMatch(/\nIts sections:\n- Late: a\.adoc#_late\n$/);
  const rest = await show(files, "a.adoc", "--from", /goes on from (\d+)/.exec(first)[1]);
  expect((first + rest).match(/^Line.*/gm)).toEqual(lines);
});

test("a document's control characters do not reach the terminal", async () => {
  expect(await show({ "a.adoc": "One\x1b[2J\ntwo" }, "a.adoc")).toBe("One\ufffd[2J\ntwo\n");
});
