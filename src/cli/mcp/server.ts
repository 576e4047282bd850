// Serves a folder's documents to a coding assistant, over the Model Context Protocol on standard input and output.

import { McpServer } from "@modelcontextprotocol/server";
import { serveStdio } from "@modelcontextprotocol/server/stdio";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { name, version } from "../../../package.json";
import { MODES } from "../../search/build-request.ts";
import { formatNumber } from "../../util/format.ts";
import type { CommandNamed } from "../arguments.ts";
import { findFolder } from "../folder.ts";
import type { Surroundings } from "../open-folder.ts";
import { readCommandSettings } from "../project-file.ts";
import { MAX_TEXT_LENGTH } from "../section-text.ts";
import { watchFolder } from "../watch-folder.ts";
import { type FolderSnapshot, LiveIndex } from "./live-index.ts";
import * as tools from "./tools.ts";

const SIZE_LIMIT = `A result is cut at about ${formatNumber(MAX_TEXT_LENGTH)} characters, and then says how to get the rest.`;

const text = (description: string) => v.pipe(v.string(), v.minLength(1), v.description(description));
const integer = (least: number, most: number, description: string) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most), v.description(description));
const target = text(
  "PATH or PATH#ID, as other results give it. The last steps of a path are enough if they are unique.",
);

const SEARCH_INPUT = v.object({
  query: text("Two to four keywords in the terms of a manual work better than a sentence."),
  mode: v.optional(
    v.pipe(
      v.picklist(MODES),
      v.description(
        '"smart" (the default) ranks sections for plain words, and forgives typos. "query" is exact Lucene syntax: ' +
          '"a phrase", a AND NOT b, wild*, /regex/, heading:word, code:word. "text" finds a literal string in the ' +
          "source files, as grep does.",
      ),
    ),
  ),
  filters: v.optional(
    v.pipe(
      v.array(v.string()),
      v.description(
        'Each is facet=value or not-facet=value, such as "folder=guide/admin", "version=2.1", "lang=java" (has a ' +
          'listing in that language) or "field=code".',
      ),
    ),
  ),
  limit: v.optional(integer(1, 50, "How many rows to give."), 8),
});

function createServer(index: LiveIndex, folder: string): McpServer {
  const server = new McpServer(
    { name, version },
    {
      instructions: `These tools search and read the AsciiDoc documentation in ${folder}. Search, then read a target.`,
    },
  );
  function addTool<Input extends v.GenericSchema<object, object>>(
    tool: string,
    description: string,
    input: Input,
    answer: (folder: FolderSnapshot, input: v.InferOutput<Input>) => string | Promise<string>,
  ): void {
    const annotations = { readOnlyHint: true, openWorldHint: false };
    const inputSchema = toStandardJsonSchema<v.GenericSchema<object, object>>(input);
    // The SDK turns whatever a tool throws into a tool error with that message, and goes on serving.
    server.registerTool(
      tool,
      { description: `${description} ${SIZE_LIMIT}`, inputSchema, annotations },
      async (given) => ({
        content: [{ type: "text", text: await answer(await index.current(), given) }],
      }),
    );
  }

  addTool(
    "search",
    "Start here for any question about this project's documentation. It gives the best sections, each with its target, " +
      "the headings above it and a short passage. Pass a target to `read` for the whole text. Search matches words " +
      "and not meanings: if no row fits, use fewer words, try the terms that the manual would use, or look through " +
      "`contents`.",
    SEARCH_INPUT,
    tools.search,
  );
  addTool(
    "read",
    "Gives a section with its subsections, or a whole page, as AsciiDoc. Prefer it to opening the file: attributes are " +
      "replaced, included files and code are in place, and conditionals are decided. The target of an xref in the " +
      "text can be read too, with the current path in front of a bare id.",
    v.object({
      target,
      from: v.optional(integer(0, 2 ** 31, "Where to go on in a text that was cut."), 0),
      line: v.optional(integer(1, 2 ** 31, "A line of the file to start at, for a match deep in a long section.")),
    }),
    tools.read,
  );
  addTool(
    "contents",
    "Without a target, it gives the table of contents of every manual. With one, it gives the outline of that page or " +
      "section, or the pages of that folder. Use it to learn the manual's own terms when a search finds nothing, or to see what lies near a section.",
    v.object({ target: v.optional(target) }),
    (folder, { target }) => tools.contents(folder, target),
  );
  addTool(
    "references",
    "Lists the places that include a file or link to a file or an id, with their lines. Use it before renaming, moving " +
      "or deleting something, or to find related sections.",
    v.object({ target }),
    (folder, { target }) => tools.references(folder, target),
  );
  addTool(
    "check",
    "Lists what a build would get wrong, such as missing includes, dead xrefs and unset attributes, in one document or " +
      "in all. Use it after editing: it sees the files as they are saved now.",
    v.object({ target: v.optional(target) }),
    (folder, { target }) => tools.check(folder, target),
  );
  return server;
}

/** Serves until the client closes standard input. It throws at once if the folder or its settings cannot be used. */
export function serveMcp(command: CommandNamed<"mcp">, surroundings: Surroundings): void {
  const root = findFolder(command.folder);
  const { warn } = surroundings;
  readCommandSettings(command, warn);
  const index = new LiveIndex(command, { ...surroundings, onProgress() {} });
  serveStdio(() => createServer(index, root), { onerror: (error) => warn(error.message) });
  // The watcher reports a change once it has started, and that begins the first indexing. It ignores no excluded file,
  // because the project file may be edited to take one in.
  watchFolder(
    root,
    () => [],
    warn,
    () => index.refresh(),
    command.settingsFile,
  );
  process.stdin.once("end", () => process.exit());
}
