#!/usr/bin/env node
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { name, version } from "../../package.json";
import { plural } from "../util/format.ts";
import { type Command, DEFAULT_PORT, HELP, parseCommand } from "./arguments.ts";
import { type Collection, readCollection, zipCollection } from "./collection.ts";
import { CommandError } from "./command-error.ts";
import { openBrowser } from "./open-browser.ts";
import { LIBRARY_FILE, readPage, withDefaultLibrary } from "./page.ts";
import { createServer, listen } from "./server.ts";
import { writeSite } from "./write-site.ts";

/** The bundle runs from dist-cli, beside the built page. */
const PAGE_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ "../dist", import.meta.url));

const warned = new Set<string>();

/** The folder is read on every load of the page, and one warning is enough. */
function warn(message: string): void {
  if (!warned.has(message)) console.error(message);
  warned.add(message);
}

const describe = ({ documents, images }: Collection) =>
  plural(documents, "document") + (images > 0 ? ` and ${plural(images, "image")}` : "");

async function serve({ folder, port: asked, open }: Extract<Command, { name: "serve" }>): Promise<void> {
  const page = readPage(PAGE_FOLDER);
  const contents = folder && `${describe(await readCollection(folder, warn))} from ${folder}`;
  const server = folder
    ? createServer(withDefaultLibrary(page), async () =>
        zipCollection(await readCollection(folder, warn), { compress: false }),
      )
    : createServer(page, null);
  const port = await listen(server, asked);
  const address = `http://127.0.0.1:${port}/`;
  if (asked === null && port !== DEFAULT_PORT) {
    warn(`Port ${DEFAULT_PORT} is in use. The browser keeps a separate library for each port.`);
  }
  console.log(`Serving ${contents ?? "AsciiDoc Explorer"} at ${address}\nPress Ctrl+C to stop.`);
  if (open) openBrowser(address);
}

async function build({ folder, out }: Extract<Command, { name: "build" }>): Promise<void> {
  const collection = await readCollection(folder, warn);
  if (fs.existsSync(out) && fs.realpathSync(out) === fs.realpathSync(folder)) {
    throw new CommandError("--out is the folder of documents itself. Give the site a folder of its own.");
  }
  const page = withDefaultLibrary(readPage(PAGE_FOLDER));
  writeSite(out, new Map(page).set(LIBRARY_FILE, zipCollection(collection, { compress: true })));
  console.log(`Wrote a site with ${describe(collection)} to ${out}. Copy it to any static host.`);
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
