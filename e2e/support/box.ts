import fs from "node:fs";
import path from "node:path";
import { convert } from "@asciidoctor/core";
import { buildAntoraSite } from "./antora.mjs";
import { test as base } from "./command.ts";
import { expect } from "./fixtures.ts";

const PUMPS = `= Pumps

== Example

Oil the piston.

== Example

Rinse the impeller <img src=x onerror="window.ran=1"> in clean water.
`;
const VALVES = `= Valves\n\n${Array.from({ length: 13 }, (_, at) => `== Kind ${at}\n\nA valve of brass.\n`).join("\n")}`;

export const plain = (body, head = "") =>
  `<!DOCTYPE html><html lang="en"><head><title>Plain</title>${head}</head><body><main><h1>Plain</h1>${body}</main></body></html>`;

let projects = 0;

export const test = base.extend({
  /** Indexes Asciidoctor's pages and any others, and puts them on a host. */
  manual: ({ folder, run, host }, use) =>
    use(async (files = {}, options = {}) => {
      const html = (source) => convert(source, { standalone: true, attributes: { "stylesheet!": "" } });
      const root = folder("site", {
        "index.html": await html(VALVES),
        "care/pumps #1.html": await html(PUMPS),
        ...files,
      });
      expect(await run("index", root)).toMatchObject({ code: 0 });
      return { root, ...(await host(root, options)) };
    }),
  /** Builds the Antora site of `antora.mjs` with the extension, and returns its folder. */
  antora: ({ folder, command }, use) =>
    use((settings) => {
      const project = folder(`project-${++projects}`);
      fs.mkdirSync(path.join(project, "node_modules"));
      fs.symlinkSync(path.join(command, "../.."), path.join(project, "node_modules/adoc-explorer"), "junction");
      return buildAntoraSite(project, settings);
    }),
  box: ({ page }, use) => {
    const dialog = page.getByRole("dialog", { name: "Search" });
    return use({
      dialog,
      button: page.getByRole("button", { name: "Search", exact: true }),
      input: dialog.getByRole("combobox", { name: "Search" }),
      status: dialog.getByRole("status"),
      rows: dialog.getByRole("link"),
      chosen: dialog.getByRole("gridcell", { selected: true }),
    });
  },
});
