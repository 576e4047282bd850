#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { name, version } from "../../package.json";
import { plural } from "../util/format.ts";
import type { SiteOptions } from "./arguments.ts";
import { type Command, DEFAULT_PORT, HELP, parseCommand } from "./arguments.ts";
import { buildSite, describePublication } from "./build-site.ts";
import { countDocuments } from "./collection.ts";
import { CommandError } from "./command-error.ts";
import { openBrowser } from "./open-browser.ts";
import { readPage, withSiteInfo } from "./page.ts";
import { progressOn } from "./progress.ts";
import { ServedFolder } from "./served-folder.ts";
import { createServer, listen } from "./server.ts";
import { readSettingsFile } from "./settings-file.ts";
import { writeSite } from "./write-site.ts";

/** The bundle runs from dist-cli, beside the built page. */
const PAGE_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ "../dist", import.meta.url));

const progress = progressOn(process.stderr);
const warned = new Set<string>();

/** A served folder is listed after every change, and one warning is enough. */
function warn(message: string): void {
  progress.clear();
  if (!warned.has(message)) console.error(message);
  warned.add(message);
}

function withSettings({ settingsFile, attributes, ...others }: SiteOptions) {
  const settings = settingsFile === undefined ? {} : readSettingsFile(settingsFile);
  return { ...others, settings: { ...settings, attributes: { ...settings.attributes, ...attributes } } };
}

async function serve({ folder, exclude, port: asked, open, site }: Extract<Command, { name: "serve" }>): Promise<void> {
  const info = withSettings(site);
  const served = folder === null ? null : new ServedFolder(folder, info.settings.attributes, warn, exclude);
  const paths = served?.list().files.map(([path]) => path) ?? [];
  const contents = folder && `${plural(countDocuments(folder, paths), "document")} from ${folder}`;
  const page = readPage(PAGE_FOLDER);
  const server = createServer(
    served ? withSiteInfo(page, { ...info, kind: "served", url: served.address, folderPath: served.root }) : page,
    served,
  );
  const port = await listen(server, asked);
  const address = `http://127.0.0.1:${port}/`;
  if (asked === null && port !== DEFAULT_PORT) {
    warn(`Port ${DEFAULT_PORT} is in use. The browser keeps a separate library for each port.`);
  }
  console.log(`Serving ${contents ?? "AsciiDoc Explorer"} at ${address}\nPress Ctrl+C to stop.`);
  if (open) openBrowser(address);
}

async function build({ folder, exclude, out, site }: Extract<Command, { name: "build" }>): Promise<void> {
  const options = { ...withSettings(site), exclude, out, warn, onProgress: progress.show };
  const { files, publication } = await buildSite(folder, readPage(PAGE_FOLDER), options).finally(progress.clear);
  writeSite(out, files);
  console.log(describePublication(publication, out));
}

try {
  // `npm start` moves to the package's folder, but the user's paths are relative to where they typed it.
  const { INIT_CWD, npm_lifecycle_event, npm_package_name } = process.env;
  if (INIT_CWD && npm_lifecycle_event === "start" && npm_package_name === name) process.chdir(INIT_CWD);

  const command = parseCommand(process.argv.slice(2));
  if (command.name === "serve") await serve(command);
  else if (command.name === "build") await build(command);
  else console.log(command.name === "help" ? HELP : version);
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  console.error(`${name}: ${error.message}`);
  process.exitCode = 1;
}
