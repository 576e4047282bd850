import { parseArgs } from "node:util";
import type { Attributes } from "../asciidoc/document.ts";
import { parseAttribute } from "../context/user-attributes.ts";
import { CommandError } from "./command-error.ts";

export const DEFAULT_PORT = 4280;

export const HELP = `Search a folder of AsciiDoc in your browser.

Usage:
  adoc-explorer [folder] [options]
      Serve the page on this computer with the folder loaded, and follow its edits.
  adoc-explorer build <folder> --out <dir> [options]
      Write a static site with the folder's documents and their index.

Options:
  -p, --port N                the port to serve on (default ${DEFAULT_PORT}; 0 picks a free one)
      --no-open               do not open a browser
  -o, --out <dir>             where build writes the site
      --exclude <glob>        files of the folder to leave out, such as "drafts/**"; can be repeated
      --title <text>          the site's name
      --description <text>    a sentence about it
      --base-url <url>        for build: where the documents' real pages are
      --source-url <url>      where the folder's files can be edited
      --settings <file>       project settings and saved searches, as JSON
  -a, --attribute name=value  an attribute, as for asciidoctor; can be repeated
  -h, --help                  show this text
  -v, --version               show the version

To serve a folder that is named build, write ./build.`;

export interface SiteOptions {
  readonly title?: string;
  readonly description?: string;
  readonly baseUrl?: string;
  readonly sourceUrl?: string;
  readonly settingsFile?: string;
  readonly attributes: Attributes;
}

export type Command =
  | { readonly name: "help" | "version" }
  | {
      readonly name: "serve";
      readonly folder: string | null;
      readonly exclude: readonly string[];
      readonly port: number | null;
      readonly open: boolean;
      readonly site: SiteOptions;
    }
  | {
      readonly name: "build";
      readonly folder: string;
      readonly exclude: readonly string[];
      readonly out: string;
      readonly site: SiteOptions;
    };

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
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const misuse = (message: string) => new CommandError(`${message} See adoc-explorer --help.`);

export function parseCommand(args: readonly string[]): Command {
  const { values, positionals } = readOptions(args);
  if (values.help) return { name: "help" };
  if (values.version) return { name: "version" };

  const building = positionals[0] === "build";
  const [folder, extra] = positionals.slice(building ? 1 : 0);
  const { exclude = [] } = values;
  if (extra !== undefined) {
    const hint = exclude.length > 0 ? " Put a glob in quotes, or the shell expands it." : "";
    throw misuse(`Give one folder, not both "${folder}" and "${extra}".${hint}`);
  }
  if (exclude.includes("")) throw misuse("--exclude takes a glob, and this one is empty.");
  if (folder === "") throw misuse("The folder's name is empty.");

  const site = {
    title: values.title?.trim() || undefined,
    description: values.description?.trim() || undefined,
    baseUrl: readAddress("--base-url", values["base-url"], /^(?:https?:\/\/[^\s?#/]|\.{0,2}\/)[^\s?#]*$/i),
    sourceUrl: readAddress("--source-url", values["source-url"], /^https?:\/\/(?:[^\s?#]+|\S*\{path\}\S*)$/i),
    settingsFile: values.settings,
    attributes: Object.fromEntries((values.attribute ?? []).map(readAttribute)),
  };
  if (!building) {
    if (site.baseUrl !== undefined) throw misuse("--base-url belongs to build.");
    const needsFolder = (["exclude", "title", "description", "source-url", "settings", "attribute"] as const).find(
      (option) => values[option] !== undefined,
    );
    if (folder === undefined && needsFolder) throw misuse(`--${needsFolder} needs a folder to serve.`);
    if (values.out !== undefined) throw misuse("--out belongs to build.");
    return {
      name: "serve",
      folder: folder ?? null,
      exclude,
      port: readPort(values.port),
      open: !values["no-open"],
      site,
    };
  }
  if (folder === undefined) throw misuse("build needs a folder of documents.");
  if (!values.out) throw misuse("build needs --out <dir>.");
  if (values.port !== undefined) throw misuse("build serves nothing, so it takes no --port.");
  return { name: "build", folder, exclude, out: values.out, site };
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

function readPort(text: string | undefined): number | null {
  if (text === undefined) return null;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw misuse(`--port takes a number from 0 to 65535, not "${text}".`);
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
