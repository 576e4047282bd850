// Times the `mcp` command through the SDK's client, as an assistant meets it.
import fs from "node:fs";
import path from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";

const MAX_WAIT_MILLISECONDS = 60_000;

async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Starts a server on `folder`, searches it, and appends a word to one of its documents. Returns milliseconds. */
export async function measureServer(command, folder, queries, env) {
  const client = new Client({ name: "benchmark", version: "1" });
  const transport = new StdioClientTransport({ command: process.execPath, args: [command, "mcp", folder], env });
  const search = async (query, mode) => {
    const { content, isError } = await client.callTool({ name: "search", arguments: { query, mode } });
    if (isError) throw new Error(`The search for ${query} failed: ${content[0].text}`);
    return content[0].text;
  };
  const initialize = await timed(() => client.connect(transport));
  try {
    const firstSearch = initialize + (await timed(() => search(queries[0])));
    const searches = [];
    for (const query of queries.slice(1)) searches.push(await timed(() => search(query)));
    const documents = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".adoc"));
    const word = `edited${Date.now()}x`;
    const edit = await timed(async () => {
      fs.appendFileSync(path.join(folder, documents[documents.length >> 1]), `\n\n${word}\n`);
      const deadline = performance.now() + MAX_WAIT_MILLISECONDS;
      while (!(await search(word, "query")).startsWith("1 document")) {
        if (performance.now() > deadline) throw new Error("The server did not notice the edit.");
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    });
    return { initialize, firstSearch, searches, edit };
  } finally {
    await client.close();
  }
}
