import { gzipSync } from "node:zlib";
import { vi } from "vitest";
import { DEFAULT_PROJECT_SETTINGS } from "../../analysis/project-settings.ts";
import { isBuildFile } from "../../context/files.ts";
import { contextOf } from "../../context/testing/context-of.ts";
import { publish } from "../../site/publish/publish.ts";
import { openTab } from "./tab.ts";

/** Publishes texts, keyed by their paths in the folder "docs", on a host that `fetch` then reaches. */
export async function hostSite(texts, options = {}) {
  const files = Object.fromEntries(Object.entries(texts).map(([path, text]) => [`docs/${path}`, text]));
  const { chunks, root } = await publish(
    {
      name: "docs",
      context: contextOf(files),
      files: new Map(Object.entries(files).map(([path, text]) => [path, new TextEncoder().encode(text)])),
      isBuildFile,
    },
    {
      projects: DEFAULT_PROJECT_SETTINGS,
      compress: gzipSync,
      warn() {},
      onProgress() {},
      ...options,
    },
  );
  const host = {
    chunks: new Map(chunks),
    /** The names of the chunks that were asked for. */
    asked: [],
    visit: (settings) => openTab({}, { kind: "built", url: `https://site.example/pieces/${root}.bin`, settings }),
  };
  vi.stubGlobal("fetch", async (url) => {
    const [, name] = /(\w+)\.bin$/.exec(url);
    host.asked.push(name);
    return host.chunks.has(name) ? new Response(host.chunks.get(name)) : new Response("", { status: 404 });
  });
  return host;
}
