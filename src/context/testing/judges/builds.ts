// Runs Asciidoctor and Antora on a folder, and gives what they make of it in one shape.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { join, posix } from "node:path";
import { loadFile, MemoryLogger } from "@asciidoctor/core";
import { textOf } from "../../../render/html-text.ts";

const require = createRequire(join(process.cwd(), "node_modules/antora/package.json"));

/** Makes `folder` hold these texts, and a Git repository in its subfolder `d`, which Antora needs. */
export function writeFolder(folder, files) {
  const top = join(folder, "d");
  if (!fs.existsSync(top)) {
    const git = (...args) => execFileSync("git", ["-c", "user.name=A", "-c", "user.email=a@example.org", ...args]);
    git("init", "-q", "-b", "main", top);
    git("-C", top, "-c", "commit.gpgsign=false", "commit", "-q", "--allow-empty", "-m", "Start");
  }
  for (const name of fs.readdirSync(top)) if (name !== ".git") fs.rmSync(join(top, name), { recursive: true });
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(join(folder, posix.dirname(path)), { recursive: true });
    fs.writeFileSync(join(folder, path), text);
  }
}

/** In order, each with the titles above it. */
function sectionsIn(block, trail = []) {
  return (block.getBlocks?.() ?? []).flatMap((child) => {
    const context = child.getContext?.();
    if (context !== "section" && context !== "floating_title") return sectionsIn(child, trail);
    const [id, title] = [child.getId() ?? null, textOf(child.getTitle())];
    if (context === "floating_title") return { id, title, trail: null };
    return [{ id, title, trail }, ...sectionsIn(child, [...trail, title])];
  });
}

function pageOf(document, address, titleHtml, html) {
  const title = titleHtml === undefined ? null : textOf(titleHtml);
  const ids = new Set([
    document.getId(),
    ...Array.from((titleHtml + html).matchAll(/ id="([^"]*)"/g), ([, id]) => textOf(id)),
  ]);
  return { address, title, sections: sectionsIn(document), html, ids };
}

const LOGGED = [
  ["xref", /^target of xref (?:on image )?not found: ([^#]*)/],
  ["include", /^(?:target of include|include file) not found: (.*)/],
  ["image", /^target of image not found: (.*)/],
  ["attribute", /missing attribute: (.*)/],
  ["tag", /^tags? '(.*)' not found in include file/],
  ["end", /^detected unclosed tag '(.*)' starting/],
  ["xref", /^Start page specified for .* not found: (.*)/],
  ["include", /^Could not resolve nav entry .*: (.*)/],
];

/** As "kind target": what the build logs, and the links to an id that their page lacks. */
function problemsOf(messages, pages) {
  const problems = new Set();
  for (const message of messages) {
    for (const [kind, pattern] of LOGGED) {
      const target = pattern.exec(message)?.[1];
      for (const each of kind === "tag" ? (target?.split(", ") ?? []) : [target])
        if (each) problems.add(`${kind} ${each}`);
    }
  }
  const urlOf = (link, address) => new URL(link, `https://example.org/${address}`).pathname;
  const byUrl = new Map([...pages.values()].map((page) => [urlOf("", page.address), page]));
  for (const { html, address } of pages.values()) {
    for (const [, link, id, rest] of html.matchAll(/<a (?:class="image" )?href="([^"#:]*)#([^"]+)"([^>]*)>/g)) {
      const target = byUrl.get(urlOf(link, address));
      if (target && !rest.includes("unresolved") && !/\$|\.adoc/.test(id) && !target.ids.has(textOf(id)))
        problems.add(`id ${textOf(id)}`);
    }
  }
  return problems;
}

export async function buildWithAsciidoctor(folder, paths, attributes) {
  const pages = new Map();
  const messages = [];
  for (const path of paths) {
    const logger = new MemoryLogger();
    const options = { safe: "unsafe", logger, attributes: { ...attributes, "attribute-missing": "warn" } };
    const document = await loadFile(join(folder, path), options);
    const title = document.hasHeader() ? document.getDocumentTitle() : undefined;
    const html = await document.convert({ standalone: false });
    pages.set(path, pageOf(document, path.replace(/^d\/(.*)\.adoc$/, "$1.html"), title, html));
    for (const message of logger.getMessages())
      messages.push(message.getText().replace(/(file not found: ).*\//, "$1"));
    // Asciidoctor does not look for the files that it links to.
    const isMissing = (target) => !fs.existsSync(join(folder, posix.dirname(path), target));
    for (const [, page] of html.matchAll(/<a href="([^"#:]+)\.html/g))
      if (isMissing(`${page}.adoc`)) messages.push(`target of xref not found: ${page}.adoc`);
    for (const [, image] of html.matchAll(/<img src="([^"]+)"/g))
      if (isMissing(image)) messages.push(`target of image not found: ${image}`);
  }
  return { pages, problems: problemsOf(messages, pages), menus: [] };
}

/** The steps of Antora's site generator, up to where it needs a user interface. */
export async function buildWithAntora(folder, playbookPath) {
  const messages = [];
  const destination = { write: (line) => messages.push(JSON.parse(line).msg) };
  require("@antora/logger").configure({ level: "warn", format: "json", destination });
  const args = ["--playbook", join(folder, playbookPath), "--cache-dir", join(folder, "cache"), "--quiet"];
  const playbook = require("@antora/playbook-builder")([...args, "--ui-bundle-url", "none"], {});
  const documents = new Map();
  const keepDocument = {
    register: (registry, { file }) =>
      registry.treeProcessor(function () {
        this.process((document) => void documents.set(file, document));
      }),
  };
  const config = { ...require("@antora/asciidoc-loader").resolveAsciiDocConfig(playbook), extensions: [keepDocument] };
  const aggregate = await require("@antora/content-aggregator")(playbook);
  const catalog = require("@antora/content-classifier")(playbook, aggregate, config);
  const pages = new Map(
    require("@antora/document-converter")(catalog, config).map((file) => [
      posix.join("d", file.src.origin.startPath, file.src.path),
      {
        ...pageOf(documents.get(file), file.pub.url.slice(1), file.title, file.contents.toString()),
        component: catalog.getComponentVersion(file.src.component, file.src.version),
      },
    ]),
  );
  require("@antora/navigation-builder")(catalog, config);
  const paths = new Map([...pages].map(([path, { address }]) => [`/${address}`, path]));
  const lackingIds = [];
  const entriesOf = (items = []) =>
    items.flatMap(({ content, url = "", items }) => {
      const [address, id] = url.split("#");
      const [path = null, children] = [paths.get(address), entriesOf(items)];
      if (path && id && !pages.get(path).ids.has(id)) lackingIds.push(`id ${id}`);
      return content ? { title: textOf(content), path, children } : children;
    });
  const menus = catalog
    .getComponents()
    .flatMap(({ versions }) => versions)
    .map((component) => ({ component, title: component.title, path: null, children: entriesOf(component.navigation) }));
  return { pages, problems: new Set([...problemsOf(messages, pages), ...lackingIds]), menus };
}
