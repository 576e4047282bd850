import { expect, test } from "vitest";
import { commandName, parseCommand } from "./arguments.ts";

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
  [
    ["search", "d", "--filter", "lang=a=b", "--filter", "not-lang=c", "--case", "--", "-jar"],
    { parameters: { query: "-jar", mode: "text", choices: { lang: ["a=b"] }, excluded: { lang: ["c"] } } },
  ],
  [["search", "d", ""], { parameters: { query: "", mode: "smart" } }],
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
  [["search", "d"], "needs a folder and a query"],
  [["search", "d", "two", "words"], "in quotes"],
  [["search", "d", "q", "--mode", "fast"], '--mode takes smart, query or text, not "fast"'],
  [["search", "d", "q", "--mode", "smart", "--case"], "--case belongs to --mode text"],
  [["search", "d", "q", "--filter", "lang"], "facet=value"],
  [["search", "d", "q", "--filter", "colour=red"], 'not "colour"'],
  [["search", "d", "q", "-n", "0"], "above 0"],
  [["search", "d", "q", "-n", "007"], 'above 0, not "007"'],
  [["check", "d", "--sort", "title"], "--sort belongs to search"],
  [["check", "d", "--forbid", " "], "this one is empty"],
  [["build"], "needs a folder"],
  [["build", "docs"], "needs --out"],
])("%j is refused with a message that names the mistake", (args, message) => {
  expect(() => parseCommand(args)).toThrow(message);
});

test.each([
  [["search"], "serve"],
  [["check", "--port", "0", "--no-open"], "serve"],
  [["check", "--json"], "check"],
  [["search", "search", "word"], "search"],
  [["--wrong", "check", "docs"], "check"],
])("where every name is a folder, %j is for %s", (args, name) => {
  expect(commandName(args, () => true)).toBe(name);
});
