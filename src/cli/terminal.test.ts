import { PassThrough } from "node:stream";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { printableJson, Terminal } from "./terminal.ts";

const GITHUB = { GITHUB_ACTIONS: "true" };

function terminalWith(env, isTTY = false) {
  const stream = Object.assign(new PassThrough({ encoding: "utf8" }), { isTTY });
  return { terminal: new Terminal(stream, stream, env), written: () => stream.read() ?? "" };
}

const PARTS = ["::", ":", "#", "##[", "[", "error", " ", "\n", "\r", "\x1b[2J", "\x9b", "\u202e", "\u2067", "\u200b"];
const untrusted = fc.array(fc.constantFrom(...PARTS)).map((parts) => parts.join(""));

test("no text reaches the output as an escape, an override or a workflow command", () => {
  fc.assert(
    fc.property(untrusted, (text) => {
      const { terminal, written } = terminalWith(GITHUB);
      terminal.print(text);
      terminal.note(text);
      terminal.write({ status: 0, pieces: [text], notes: [] });
      for (const line of written().replaceAll("\u200b", "").split("\n"))
        expect(line).not.toMatch(/^\s*::|##\[|[\p{Cc}\u202e\u2067]/u);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("JSON keeps its exact data", () => {
  fc.assert(
    fc.property(untrusted, (text) => {
      const { terminal, written } = terminalWith(GITHUB);
      terminal.print(printableJson(JSON.stringify({ text })));
      expect(JSON.parse(written())).toEqual({ text });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a terminal gets our colours, and text that only GitHub would obey stays as it is", () => {
  const { terminal, written } = terminalWith({}, true);
  terminal.print(`::a ##[b]\t${terminal.paint("c", "match")}\x1b[2J`);
  expect(written()).toBe("::a ##[b]\t\x1b[1;31mc\x1b[0m\ufffd[2J\n");
});

test("annotations are encoded for GitHub, and are written nowhere else", () => {
  const annotations = [{ level: "warning", file: "a,b:c.adoc", line: 3, column: 2, message: "50%\n##[error]" }];
  const printed = [GITHUB, {}].map((env) => {
    const { terminal, written } = terminalWith(env);
    terminal.write({ status: 0, pieces: [], annotations, notes: [] });
    return written();
  });
  expect(printed).toEqual(["::warning file=a%2Cb%3Ac.adoc,line=3,col=2::50%25 ##\\[error]\n", ""]);
});

test.each([
  [true, "Reading 1 of 2"],
  [false, ""],
])("progress with isTTY %s is %j", (isTTY, shown) => {
  const { terminal, written } = terminalWith({}, isTTY);
  const clock = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 10_000);
  terminal.progress.show("Reading", 1, 2);
  clock.mockRestore();
  expect(written()).toBe(shown);
});
