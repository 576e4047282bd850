import { onTestFinished, vi } from "vitest";
import { parseCommand } from "../arguments.ts";
import { check } from "../check/check-command.ts";
import { search } from "../search-command.ts";
import { show } from "../show-command.ts";
import { paintFor } from "../terminal.ts";
import { temporaryFolder } from "./temporary-folder.ts";

/** Gives the test a cache folder of its own, and a way to run `search`, `show` and `check`. */
export function commandLine(cache = temporaryFolder()) {
  vi.stubEnv("XDG_CACHE_HOME", cache);
  onTestFinished(() => vi.unstubAllEnvs());
  async function run(args, { env = {}, isTTY = false } = {}) {
    const command = parseCommand(args);
    const warnings = [];
    const steps = new Set();
    const { status, pieces, annotations, notes } = await { search, show, check }[command.name](command, {
      env,
      paint: paintFor({ isTTY }, env),
      warn: (message) => warnings.push(message),
      onProgress: (step) => steps.add(step),
    });
    return { status, printed: [...pieces].join(""), annotations, notes, warnings, hasIndexed: steps.has("Indexing") };
  }
  return { run, cache };
}
