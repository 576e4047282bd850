import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { temporaryFolder } from "../testing/temporary-folder.ts";
import { FileCache } from "./file-cache.ts";

afterEach(() => vi.restoreAllMocks());

function cachedFile(text) {
  const location = path.join(temporaryFolder({ "a.adoc": text }), "a.adoc");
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
