// Tests what a user installs: the packed tarball, its licence notices, and the examples and links of the docs.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { publint } from "publint";
import { build } from "vite";
import { NOTICES_FILE } from "../src/util/notices-file.ts";
import { test as base, expect, writeFiles } from "./support/fixtures.ts";

const filesIn = (folder) => fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));
const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });

const test = base.extend<object, { installed: { source: string; tarball: string; project: string } }>({
  // The build has source maps, which tell independently of the notices' own plugin what each bundle holds.
  installed: [
    async ({}, use) => {
      const root = fs.mkdtempSync(path.join(os.tmpdir(), "adoc-explorer-install-"));
      const source = path.join(root, "source");
      for (const [mode, folder] of [
        ["production", "dist"],
        ["cli", "dist-cli"],
      ])
        await build({ mode, logLevel: "error", build: { outDir: path.join(source, folder), sourcemap: "hidden" } });
      // Without its scripts, the package is packed as it was just built.
      const { scripts: _, ...manifest } = JSON.parse(fs.readFileSync("package.json", "utf8"));
      writeFiles(source, { "package.json": JSON.stringify(manifest), LICENSE: fs.readFileSync("LICENSE") });
      const tarball = path.join(source, npm(source, "pack", "--silent").trim());
      const project = writeFiles(path.join(root, "project"), { "package.json": "{}" });
      npm(project, "install", "--offline", "--no-audit", tarball);
      await use({ source, tarball, project });
      fs.rmSync(root, { recursive: true });
    },
    { scope: "worker", timeout: 240_000 },
  ],
});

const commandIn = (project) => path.join(project, "node_modules/.bin/adoc-explorer");

test("publint finds nothing in the tarball", async ({ installed }) => {
  const tarball = new Uint8Array(fs.readFileSync(installed.tarball)).buffer;
  expect((await publint({ pack: { tarball }, level: "warning" })).messages).toEqual([]);
});

for (const folder of ["dist", "dist-cli", "dist-cli/box"]) {
  test(`every package that is bundled in ${folder} is in its notices`, ({ installed }) => {
    const bundled = filesIn(path.join(installed.source, folder))
      .filter((file) => file.endsWith(".map"))
      .flatMap((file) => JSON.parse(fs.readFileSync(file, "utf8")).sources)
      .flatMap((source) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(source)?.[1] ?? []);
    const notices = fs.readFileSync(path.join(installed.source, folder, NOTICES_FILE), "utf8");
    expect(bundled).toContain("re2js");
    expect([...new Set(bundled)].filter((name) => !notices.includes(`=\n${name} `))).toEqual([]);
  });
}

test("the page links to its notices", async ({ explorer, page }) => {
  const [opened] = await Promise.all([page.waitForEvent("popup"), explorer.openMore("Third-party licences")]);
  await expect(opened.locator("body")).toContainText("@asciidoctor/core");
});

test("the README's examples print what it shows, and what they publish has notices", ({ installed, folder }) => {
  const cwd = folder("work", { "public/index.html": "<title>Home</title><main><h1>Home</h1><p>Welcome.</p></main>" });
  fs.cpSync("public/sample", path.join(cwd, "docs"), { recursive: true });
  const env = {
    PATH: `${path.dirname(commandIn(installed.project))}${path.delimiter}${process.env.PATH}`,
    XDG_CACHE_HOME: folder("cache"),
  };
  const examples = [...fs.readFileSync("README.md", "utf8").matchAll(/^\$ (.*)\n((?:(?!\$ |```).*\n)*)/gm)];
  expect(examples.length).toBeGreaterThan(4);
  for (const [, line, shown] of examples) {
    const printed = spawnSync("sh", ["-c", `${line} 2>&1`], { cwd, env, encoding: "utf8" }).stdout;
    // A line that is only an ellipsis stands for lines that the README leaves out.
    const pattern = shown.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/^…\n/gm, "[^]*");
    expect(printed, line).toMatch(new RegExp(`^${pattern}$`));
  }
  for (const published of ["site", "public/adoc-search"])
    expect(fs.readFileSync(path.join(cwd, published, NOTICES_FILE), "utf8")).toContain("minisearch");
});

test("the installed package serves an assistant, and offers the Antora extension", async ({ installed, folder }) => {
  const client = new Client({ name: "test", version: "1" });
  const args = ["mcp", folder("docs", { "a.adoc": "= Kilns" })];
  const env = { PATH: process.env.PATH, XDG_CACHE_HOME: folder("cache") };
  await client.connect(new StdioClientTransport({ command: commandIn(installed.project), args, env }));
  const { content } = await client.callTool({ name: "contents", arguments: {} });
  await client.close();
  expect(content[0].text).toBe("- Kilns: a.adoc");
  const script = 'typeof require("adoc-explorer/antora").register';
  expect(execFileSync(process.execPath, ["-p", script], { cwd: installed.project, encoding: "utf8" })).toContain(
    "function",
  );
});

test("every link between the docs leads to a file and a heading", () => {
  const pages = ["README.md", "CONTRIBUTING.md", ...filesIn("docs").filter((file) => file.endsWith(".md"))];
  const prose = (file) => fs.readFileSync(file, "utf8").replace(/^ *```.*?^ *```/gms, "");
  const idOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
  const links = pages.flatMap((page) =>
    Array.from(
      prose(page)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g),
      ([, file, id]) => ({ page, file: file ? path.join(path.dirname(page), file) : page, id }),
    ),
  );
  const hasHeading = (file, id) =>
    Array.from(prose(file).matchAll(/^#+ (.*)/gm), ([, text]) => idOf(text)).includes(id);
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter(({ file, id }) => !fs.existsSync(file) || (id && !hasHeading(file, id)))).toEqual([]);
});
