import { parseArgs } from "node:util";
import type { Attributes } from "../asciidoc/document.ts";
import { parseAttribute } from "../context/user-attributes.ts";
import type { SiteInfo } from "../site/site-info.ts";
import { unique } from "../util/lists.ts";
import { misuse } from "./command-error.ts";
import { oneOf, readSearchParameters, SEARCH_OPTIONS } from "./search-options.ts";

/** The options that every command which reads a folder of AsciiDoc has. */
export interface FolderOptions {
  readonly folder: string;
  readonly exclude: readonly string[];
  readonly settingsFile?: string;
  readonly attributes: Attributes;
}

export type SiteOptions = Pick<SiteInfo, "title" | "description" | "baseUrl" | "sourceUrl">;

const CHECK_FORMATS = ["text", "json", "gitlab"] as const;

/** The arguments of one command, as `parseCommand` gives them. */
export type CommandNamed<Name> = Readonly<Extract<ReturnType<typeof parseCommand>, { name: Name }>>;

const OPTIONS = {
  port: { type: "string", short: "p" },
  "no-open": { type: "boolean" },
  out: { type: "string", short: "o" },
  exclude: { type: "string", multiple: true },
  title: { type: "string" },
  description: { type: "string" },
  "base-url": { type: "string" },
  "source-url": { type: "string" },
  settings: { type: "string" },
  attribute: { type: "string", short: "a", multiple: true },
  ...SEARCH_OPTIONS,
  full: { type: "boolean" },
  from: { type: "string" },
  json: { type: "boolean" },
  format: { type: "string" },
  baseline: { type: "string" },
  "no-baseline": { type: "boolean" },
  forbid: { type: "string", multiple: true },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const OF_FOLDER = ["exclude", "settings", "attribute"] as const;
const OF_SITE = [...OF_FOLDER, "title", "description", "source-url"] as const;

/** The options that each command takes. */
const COMMANDS = {
  serve: [...OF_SITE, "port", "no-open"],
  build: [...OF_SITE, "out", "base-url", "no-open"],
  search: [...OF_FOLDER, ...Object.keys(SEARCH_OPTIONS), "full", "json"],
  show: [...OF_FOLDER, "from"],
  mcp: OF_FOLDER,
  check: [...OF_FOLDER, "baseline", "no-baseline", "forbid", "json", "format"],
  index: ["exclude", "settings"],
};
type CommandName = keyof typeof COMMANDS;
const NAMES = Object.keys(COMMANDS) as CommandName[];

const takes = (name: CommandName, option: string) => COMMANDS[name].some((each) => each === option);

/**
 * Returns the command that the arguments name. It never throws, so that a mistake in the other arguments can still end
 * with that command's exit status. A lone word that names both a command and a folder means the folder.
 */
export function commandName(args: readonly string[], isFolder: (name: string) => boolean): CommandName {
  const { values, positionals } = parseArgs({ args: [...args], options: OPTIONS, strict: false });
  const named = NAMES.find((name) => name !== "serve" && name === positionals[0]);
  const isAlone = positionals.length === 1 && Object.keys(values).every((option) => takes("serve", option));
  return named === undefined || (isAlone && isFolder(named)) ? "serve" : named;
}

export function parseCommand(args: readonly string[], isFolder = (_name: string) => false) {
  const { values, positionals } = readOptions(args);
  if (values.help) return { name: "help" as const };
  if (values.version) return { name: "version" as const };

  const name = commandName(args, isFolder);
  for (const option of Object.keys(values).filter((option) => !takes(name, option))) {
    const owners = NAMES.filter((other) => takes(other, option)).join(" and ");
    throw misuse(`--${option} belongs to ${owners.replace("serve", "serving")}.`);
  }
  const [folder, ...rest] = positionals.slice(name === "serve" ? 0 : 1);
  const { exclude = [], json = false } = values;
  if (name === "search" && rest.length !== 1)
    throw misuse(rest.length === 0 ? "search needs a folder and a query." : "Put the query, and any glob, in quotes.");
  if (name === "show" && rest.length !== 1) throw misuse("show needs a folder and one target, as PATH or PATH#ID.");
  if (name !== "search" && name !== "show" && rest.length > 0) {
    const hint = exclude.length > 0 ? " Put a glob in quotes, or the shell expands it." : "";
    throw misuse(`Give one folder, not both "${folder}" and "${rest[0]}".${hint}`);
  }
  if (exclude.includes("")) throw misuse("--exclude takes a glob, and this one is empty.");
  if (folder === "") throw misuse("The folder's name is empty.");

  const attributes = Object.fromEntries((values.attribute ?? []).map(readAttribute));
  const reading: FolderOptions = { folder, exclude, settingsFile: values.settings, attributes };
  const site: SiteOptions = {
    title: values.title?.trim() || undefined,
    description: values.description?.trim() || undefined,
    baseUrl: readAddress("--base-url", values["base-url"], /^(?:https?:\/\/[^\s?#/]|\.{0,2}\/)[^\s?#]*$/i),
    sourceUrl: readAddress("--source-url", values["source-url"], /^https?:\/\/(?:[^\s?#]+|\S*\{path\}\S*)$/i),
  };
  if (name === "serve") {
    const needsFolder = OF_SITE.find((option) => values[option] !== undefined);
    if (folder === undefined && needsFolder) throw misuse(`--${needsFolder} needs a folder to serve.`);
    const served = positionals.at(0) ?? null;
    const port = readNumber("--port", values.port, "from 0 to 65535", /^\d+$/, 65535);
    return { name, ...reading, folder: served, port, open: !values["no-open"], site };
  }
  if (folder === undefined)
    throw misuse(`${name} needs a folder of ${name === "index" ? "built pages" : "documents"}.`);
  if (name === "index") return { name, folder, exclude, settingsFile: values.settings };
  if (name === "search") {
    const parameters = readSearchParameters(rest[0], values);
    const limit = readNumber("--limit", values.limit, "above 0", /^[1-9]\d*$/);
    return { name, ...reading, parameters, limit, full: values.full ?? false, json };
  }
  if (name === "show")
    return { name, ...reading, target: rest[0], from: readNumber("--from", values.from, "of characters") ?? 0 };
  if (name === "mcp") return { name, ...reading };
  if (name === "check") {
    const { forbid: forbidden = [] } = values;
    const format = oneOf("--format", values.format ?? (json ? "json" : "text"), CHECK_FORMATS);
    if (json && format !== "json") throw misuse("Give --json or --format, not both.");
    if (values.baseline === "") throw misuse("--baseline takes a file, and this name is empty.");
    // Undefined leaves the choice to the project file, and null uses no baseline.
    const baseline = values["no-baseline"] ? null : values.baseline;
    if (forbidden.some((query) => query.trim() === "")) throw misuse("--forbid takes a query, and this one is empty.");
    return { name, ...reading, baseline, forbidden: unique(forbidden), format };
  }
  if (!values.out) throw misuse("build needs --out <dir>.");
  return { name, ...reading, out: values.out, site };
}

/** Reads an option's whole number, or returns null without the option. `wanted` describes the numbers that it takes. */
function readNumber(option: string, text: string | undefined, wanted: string, form = /^\d+$/, max = Infinity) {
  if (text === undefined) return null;
  if (form.test(text) && Number(text) <= max) return Number(text);
  throw misuse(`${option} takes a number ${wanted}, not "${text}".`);
}

function readOptions(args: readonly string[]) {
  try {
    return parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node's first sentence names the option; the rest is advice that does not apply here.
    const [reason] = (error as Error).message.split(/\.\s/);
    throw misuse(`${reason}.`);
  }
}

function readAddress(option: string, text: string | undefined, form: RegExp): string | undefined {
  if (text === undefined || (form.test(text) && URL.canParse(text, "https://example.org"))) return text;
  throw misuse(`${option} takes an address such as https://example.org/docs/, not "${text}".`);
}

function readAttribute(text: string): [string, string] {
  const attribute = parseAttribute(text);
  if (attribute === null) throw misuse(`-a takes name=value, not "${text}".`);
  return attribute;
}
