import { expect, test } from "vitest";
import { parseCommand } from "./arguments.ts";

test.each([
  [[], { name: "serve", folder: null, port: null, open: true }],
  [["docs", "--port", "0", "--no-open"], { name: "serve", folder: "docs", port: 0, open: false }],
  [["--port=8080", "./build"], { name: "serve", folder: "./build", port: 8080, open: true }],
  [["build", "docs", "--out", "site"], { name: "build", folder: "docs", out: "site" }],
  [
    [
      "build",
      "d",
      "-o",
      "s",
      "-a",
      "A=b=c",
      "-a",
      "beta",
      "--base-url",
      "/docs/",
      "--source-url",
      "https://a.example/{path}#L{line}",
    ],
    { attributes: { a: "b=c", beta: "" }, site: { baseUrl: "/docs/", sourceUrl: "https://a.example/{path}#L{line}" } },
  ],
  [["d", "--exclude", "a/**", "--exclude=b"], { name: "serve", exclude: ["a/**", "b"] }],
  [["build", "d", "-o", "s", "--exclude", "a"], { name: "build", exclude: ["a"] }],
  [["build", "--help"], { name: "help" }],
  [["-v"], { name: "version" }],
])("%j is understood", (args, command) => {
  expect(parseCommand(args)).toMatchObject(command);
});

test.each([
  [["--prot", "1"], "--prot"],
  [["--port"], "--port"],
  [["--port", "-1"], "--port"],
  [["--port", "http"], 'not "http"'],
  [["--port", "65536"], 'not "65536"'],
  [["a", "b"], "one folder"],
  [["docs", "--out", "site"], "--out belongs to build"],
  [["docs", "-a", "=1"], '-a takes name=value, not "=1"'],
  [["docs", "--source-url", "javascript:alert(1)"], "--source-url takes an address"],
  [["build", "d", "-o", "s", "--base-url", "example.org"], "--base-url takes an address"],
  [["docs", "--base-url", "/a/"], "belongs to build"],
  [["--title", "A"], "needs a folder"],
  [["--exclude", "a"], "--exclude needs a folder"],
  [["docs", "--exclude", ""], "this one is empty"],
  [["docs", "--exclude", "old/a.adoc", "old/b.adoc"], "Put a glob in quotes"],
  [["build"], "needs a folder"],
  [["build", "docs"], "needs --out"],
])("%j is refused with a message that names the mistake", (args, message) => {
  expect(() => parseCommand(args)).toThrow(message);
});
