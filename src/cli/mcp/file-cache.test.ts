import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { FileCache } from "./file-cache.ts";

afterEach(() => vi.restoreAllMocks());

function cachedFile(text) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "file-cache-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const location = path.join(folder, "a.adoc");
  fs.writeFileSync(location, text);
  const cache = new FileCache();
  const read = () => {
    cache.startRound();
    return cache.read({ name: "a.adoc", location });
  };
  return { location, read };
}

test("an old file is read once, and again after an edit or its removal", () => {
  const { location, read } = cachedFile("slip");
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
  const first = read();
  const reads = vi.spyOn(fs, "readFileSync");
  expect(read()).toBe(first);
  expect(reads).not.toHaveBeenCalled();
  fs.writeFileSync(location, "glaze");
  expect(String(read())).toBe("glaze");
  fs.rmSync(location);
  expect(read).toThrow("ENOENT");
});

test("an edit of a young file is seen although its size and times are the same", () => {
  const { location, read } = cachedFile("slip");
  const stats = fs.statSync(location);
  vi.spyOn(fs, "statSync").mockReturnValue(stats);
  vi.spyOn(Date, "now").mockReturnValue(stats.ctimeMs + 1);
  const first = read();
  expect(read()).toBe(first);
  fs.writeFileSync(location, "clay");
  expect(String(read())).toBe("clay");
});
