// Builds a small manual with Antora itself. Plain JavaScript, so that the smoke test can import it on Node 20.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

// Antora's default interface is a download. This one has its main elements and class names.
const LAYOUT = `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<title>{{{page.title}}}</title><link rel="stylesheet" href="{{{uiRootPath}}}/css/site.css"></head>
<body class="article">
<header class="header"><nav class="navbar"><div class="navbar-brand"><a class="navbar-item" href="{{{siteRootPath}}}/">{{site.title}}</a></div></nav></header>
<div class="body"><div class="nav-container" data-component="{{page.component.name}}" data-version="{{page.version}}">
<aside class="nav"><p class="title">{{page.component.title}}</p>Sidebar</aside></div>
<main class="article"><article class="doc"><h1 class="page">{{{page.title}}}</h1>{{{page.contents}}}</article></main></div>
</body></html>`;

const STYLE = `html { font-size: 1.125em; } body { margin: 0; color: #222; font-family: sans-serif; }
.navbar { background: #191919; color: #fff; } .navbar-brand { display: flex; height: 3.5rem; padding-left: 1rem; }
.navbar-item { align-self: center; color: inherit; text-decoration: none; }
.body { display: flex; gap: 2rem; } .nav { padding: 1rem; background: #fafafa; }`;

const PLAYBOOK = `site:
  title: Waterworks
  url: /some/sub-path
content:
  sources:
  - url: .
    branches: HEAD
    start_paths: mill-1, mill-2, dam
ui:
  bundle:
    url: ./ui
antora:
  extensions:
  - require: adoc-explorer/antora
`;

const mill = (version, advice) => ({
  [`mill-${version}/antora.yml`]: `name: mill\ntitle: Mill\nversion: '${version}.0'\nnav:\n- modules/ROOT/nav.adoc\n`,
  [`mill-${version}/modules/ROOT/nav.adoc`]: "* xref:index.adoc[]\n* Care & _repair_\n** xref:water wheel.adoc[]\n",
  [`mill-${version}/modules/ROOT/pages/index.adoc`]: "= Welcome\n\nThe mill grinds corn.\n",
  [`mill-${version}/modules/ROOT/pages/draft.adoc`]: "= Draft\n:page-noindex:\n\nA new sluice.\n",
  [`mill-${version}/modules/ROOT/pages/water wheel.adoc`]: `= The wheel\n:page-aliases: sluice.adoc\n\n== In winter\n\n=== Ice\n\n${advice}\n`,
});

const FILES = {
  "ui/layouts/default.hbs": LAYOUT,
  "ui/layouts/404.hbs": LAYOUT,
  "ui/css/site.css": STYLE,
  ...mill(1, "Shut the sluice by hand."),
  ...mill(2, "The sluice shuts by itself."),
  "dam/antora.yml": "name: dam\ntitle: Dam\nversion: ~\n",
  "dam/modules/ROOT/pages/index.adoc":
    "= The dam\n\n== Floods\n\nIn a flood, open every sluice and wait for the water to fall.\n",
};

/** `project` is a folder in whose node_modules the package lies. Returns the folder of the site. */
export function buildAntoraSite(project, { options = {}, files = {} } = {}) {
  const lines = Object.entries(options).map(([key, value]) => `    ${key}: ${JSON.stringify(value)}\n`);
  for (const [name, text] of Object.entries({ ...FILES, ...files, "playbook.yml": PLAYBOOK + lines.join("") })) {
    fs.mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
    fs.writeFileSync(path.join(project, name), text);
  }
  const run = (program, ...args) => execFileSync(program, args, { cwd: project, stdio: "pipe" });
  const git = (...args) =>
    run("git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false", ...args);
  git("init", "--quiet");
  git("commit", "--quiet", "--allow-empty", "--message", "Start");
  run(process.execPath, path.resolve("node_modules/antora/bin/antora"), "--log-failure-level=warn", "playbook.yml");
  return path.join(project, "build/site");
}
