import fs from "node:fs";
import path from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { test } from "./support/command.ts";
import { expect, writeFiles } from "./support/fixtures.ts";

const FILES = {
  "adoc-explorer.json": '{ "exclude": ["drafts/**"], "attributes": { "ware": "stoneware" } }',
  "kiln.adoc": "= Kilns\n\n[#cooling]\n== Cooling\n\nLet the {ware} cool.\n\n----\ninclude::kiln.conf[]\n----\n",
  "kiln.conf": "rate=slow\n",
  "faq.adoc": "= Questions\n\nSee xref:kiln.adoc#cooling[].\n\nAnd xref:kiln.adoc#gone[this].\n",
  "drafts/raku.adoc": "= Raku\n\nUnfinished.\n",
  "key.txt": "hidden\n",
};

test("an assistant uses each tool through the SDK's client, and sees edits", async ({ command, folder }) => {
  const root = folder("pottery", FILES);
  const before = fs.readdirSync(root, { recursive: true });
  const client = new Client({ name: "test", version: "1" });
  const env = { XDG_CACHE_HOME: folder("cache") };
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [command, "mcp", root], env }));
  const call = async (name, input = {}) => {
    const { content, isError } = await client.callTool({ name, arguments: input });
    return `${isError ? "Error: " : ""}${content[0].text}`;
  };
  try {
    expect((await client.listTools()).tools).toHaveLength(5);
    expect(await call("search", { query: "cool stonewear" })).toContain(
      "kiln.adoc#cooling (line 6)\n  Kilns › Cooling",
    );
    expect(await call("search", { query: "{ware}", mode: "text" })).toContain("line 6 (kiln.adoc#cooling)");
    expect(await call("read", { target: "kiln.adoc#cooling" })).toContain("stoneware cool.\n\n----\nrate=slow\n----");
    expect(await call("read", { target: "kiln.adoc#cooling", line: 8 })).toMatch(/cooling\n\n----\nrate/);
    expect(await call("contents")).toBe("- Questions: faq.adoc\n- Kilns: kiln.adoc");
    expect(await call("contents", { target: "kiln.adoc" })).toContain("- Cooling: kiln.adoc#cooling");
    expect(await call("references", { target: "kiln.adoc#cooling" })).toMatch(/^1 reference.*\nfaq\.adoc \(line 3\)/);
    expect(await call("check", { target: "faq.adoc" })).toMatch(/faq\.adoc \(line 5\).*gone/);

    for (const target of ["drafts/raku.adoc", "key.txt", path.join(root, "key.txt"), "../pottery/key.txt"])
      expect(await call("read", { target })).toMatch(/^Error: There is no document/);
    expect(await call("search", { query: "cool", limit: 0 })).toMatch(/^Error: .*limit/s);
    expect(await call("search", { query: "cool", filters: ["colour=red"] })).toMatch(/^Error: .*"colour"/);
    expect(fs.readdirSync(root, { recursive: true })).toEqual(before);

    writeFiles(root, { "adoc-explorer.json": "{" });
    await expect.poll(() => call("contents")).toMatch(/^Error: .*adoc-explorer\.json/);
    writeFiles(root, { "adoc-explorer.json": "{}", "kiln.conf": "rate=glacial\n" });
    await expect.poll(() => call("search", { query: "glacial" })).toContain("kiln.adoc#cooling");
    expect(await call("contents", { target: "drafts" })).toContain("- Raku: raku.adoc");
    expect(await call("read", { target: "raku.adoc" })).toContain("Unfinished");
  } finally {
    await client.close();
  }
});
