import { expect, test } from "vitest";
import { editorAddress, setupProblem } from "./editor-address.ts";

const sourceLocation = { path: "docs/a b/why?#1.adoc", line: 7, column: 3 };

test.each([
  ["vscode", "/home/ada/my docs/", "vscode://file/home/ada/my%20docs/a%20b/why%3F%231.adoc:7:3"],
  ["vscode", "C:\\docs", "vscode://file/C:/docs/a%20b/why%3F%231.adoc:7:3"],
  ["idea", "/srv/a&b", "idea://open?file=%2Fsrv%2Fa%26b%2Fa%20b%2Fwhy%3F%231.adoc&line=7"],
  [
    "toolbox",
    "R&D\\src\\docs\\",
    "jetbrains://idea/navigate/reference?project=R%26D&path=src/docs/a%20b/why%3F%231.adoc:6:2",
  ],
  ["toolbox", "pond", "jetbrains://idea/navigate/reference?project=pond&path=a%20b/why%3F%231.adoc:6:2"],
  ["repository", "https://example.org/blob/main/", "https://example.org/blob/main/a%20b/why%3F%231.adoc?plain=1#L7"],
])("%s at %s", (editor, base, address) => {
  expect(setupProblem({ editor, base })).toBeNull();
  expect(editorAddress({ editor, base }, sourceLocation)).toBe(address);
});

test.each([
  ["repository", "javascript:alert(1)"],
  ["vscode", "docs"],
  ["toolbox", "/home/ada/docs"],
  ["toolbox", "C:\\docs"],
  ["toolbox", ""],
])("%s refuses %s", (editor, base) => {
  expect(setupProblem({ editor, base })).toMatch(/^Give/);
});
