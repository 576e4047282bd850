import { spawn } from "node:child_process";
import type { Warn } from "./folder.ts";

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" };

export function openBrowser(address: string, warn: Warn): void {
  spawn(OPENERS[process.platform] ?? "xdg-open", [address], { stdio: "ignore", detached: true })
    .on("error", () => warn("No browser could be opened. Open the address yourself."))
    .unref();
}
