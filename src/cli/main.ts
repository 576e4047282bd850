#!/usr/bin/env node
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { name, version } from "../../package.json";
import { errorMessage, plural } from "../util/format.ts";
import { type CommandNamed, commandName, parseCommand } from "./arguments.ts";
import { check } from "./check/check-command.ts";
import { countDocuments } from "./collection.ts";
import { CommandError, errorCode } from "./command-error.ts";
import { DEFAULT_PORT, HELP } from "./help.ts";
import { openBrowser } from "./open-browser.ts";
import { readPage, withSiteInfo } from "./page.ts";
import { readCommandSettings, siteSettingsOf } from "./project-file.ts";
import { search } from "./search-command.ts";
import { show } from "./show-command.ts";
import { type Output, Terminal } from "./terminal.ts";
import { writeSite } from "./write-site.ts";

/** The bundle runs from dist-cli, beside the built page. */
const PAGE_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ "../dist", import.meta.url));
const BOX_CODE = fileURLToPath(new URL(/* @vite-ignore */ "box", import.meta.url));

const terminal = new Terminal(process.stdout, process.stderr, process.env);
const { progress } = terminal;
const warned = new Set<string>();

/** Prints each warning only once, because a served folder is listed again after every change. */
function warn(message: string): void {
  if (!warned.has(message)) terminal.note(message);
  warned.add(message);
}

// Four commands import their code only when they run, because `search` and `check` should start quickly.

async function serve(command: CommandNamed<"serve">): Promise<void> {
  const { ServedFolder } = await import("./served-folder.ts");
  const { createServer, listen } = await import("./server.ts");
  const { folder, attributes, port: asked, open, site } = command;
  const info = { ...site, settings: { attributes } };
  const served = folder === null ? null : new ServedFolder({ ...command, folder }, warn);
  const paths = served?.list().files.map(([path]) => path) ?? [];
  const contents = folder && `${plural(countDocuments(folder, paths), "document")} from ${folder}`;
  const page = readPage(PAGE_FOLDER);
  const server = createServer(
    served ? withSiteInfo(page, { ...info, kind: "served", url: served.address, folderPath: served.root }) : page,
    served,
    warn,
  );
  const port = await listen(server, asked);
  const address = `http://127.0.0.1:${port}/`;
  if (asked === null && port !== DEFAULT_PORT) {
    warn(`Port ${DEFAULT_PORT} is in use. The browser keeps a separate library for each port.`);
  }
  terminal.print(`Serving ${contents ?? "AsciiDoc Explorer"} at ${address}\nPress Ctrl+C to stop.`);
  if (open) openBrowser(address, warn);
}

async function build(command: CommandNamed<"build">): Promise<void> {
  const { buildSite, describePublication } = await import("./build-site.ts");
  const { folder, out, site } = command;
  const settings = readCommandSettings(command, warn);
  const { exclude } = settings;
  const options = { ...site, settings: siteSettingsOf(settings), exclude, out, warn, onProgress: progress.show };
  const { files, publication } = await buildSite(folder, readPage(PAGE_FOLDER), options).finally(progress.clear);
  writeSite(out, files);
  terminal.print(describePublication(publication, out));
}

async function index(command: CommandNamed<"index">): Promise<void> {
  const { indexSite } = await import("./index-site.ts");
  const settings = readCommandSettings(command, warn);
  terminal.print(indexSite(command.folder, { ...settings, built: BOX_CODE, warn, onProgress: progress.show }));
}

function write(output: Output): void {
  process.exitCode = output.status;
  terminal.write(output);
}

// `npm start` moves to the package's folder, but the user's paths are relative to where they typed it.
const { INIT_CWD, npm_lifecycle_event, npm_package_name } = process.env;
if (INIT_CWD && npm_lifecycle_event === "start" && npm_package_name === name) process.chdir(INIT_CWD);

const args = process.argv.slice(2);
const isFolder = (folder: string) => fs.existsSync(folder) && fs.statSync(folder).isDirectory();
/** The exit status for an error. For some commands 1 is an answer, such as "no hits", so their errors exit with 2. */
const failure = ["search", "show", "mcp", "check"].includes(commandName(args, isFolder)) ? 2 : 1;

function fail(error: unknown): void {
  progress.clear();
  if (!(error instanceof CommandError) && failure === 1) throw error;
  terminal.note(`${name}: ${errorMessage(error)}`);
  process.exitCode = failure;
}

// A reader such as `head` closes the pipe once it has enough.
process.stdout.on("error", (error) => {
  const code = errorCode(error);
  if (code !== "EPIPE") fail(new CommandError(`The output could not be written (${code}).`));
});
process.stderr.on("error", () => {});

try {
  const command = parseCommand(args, isFolder);
  const surroundings = { env: process.env, paint: terminal.paint, warn, onProgress: progress.show };
  if (command.name === "serve") await serve(command);
  else if (command.name === "build") await build(command);
  else if (command.name === "index") await index(command);
  else if (command.name === "search") write(await search(command, surroundings));
  else if (command.name === "show") write(await show(command, surroundings));
  else if (command.name === "mcp") (await import("./mcp/server.ts")).serveMcp(command, surroundings);
  else if (command.name === "check") write(await check(command, surroundings));
  else terminal.print(command.name === "help" ? HELP : version);
} catch (error) {
  fail(error);
}
