// Plain JavaScript, so that the benchmark can import it on Node 20.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

/** Where the installers of macOS and Windows put Chrome, which is not on the PATH. */
const INSTALLED = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** Keeps the browser off the network while it is being tested or timed. */
export const BROWSER_ARGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];

/** The path of a Chrome or Chromium. As root on Debian it installs one; otherwise it throws and says what to install. */
export function findBrowser() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen) {
    if (isProgram(chosen)) return chosen;
    throw new Error(`CHROMIUM_PATH is ${chosen}, but there is no program there.`);
  }
  const found = onPath(NAMES) ?? [...INSTALLED, chromium.executablePath()].find(isProgram) ?? installWithApt();
  if (found) return found;
  throw new Error(
    "No browser was found. Install Chrome or Chromium, run `npx playwright install chromium`, or set CHROMIUM_PATH.",
  );
}

/**
 * Prefers Chromium's headless shell, which Playwright also uses by default. The whole browser draws its toolbar for every
 * new profile, which makes a short test take nearly twice as long.
 */
export function findTestBrowser() {
  return (!process.env.CHROMIUM_PATH && onPath(["chromium-headless-shell"])) || findBrowser();
}

function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

export function onPath(names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(isProgram);
}

function installWithApt() {
  if (process.getuid?.() !== 0 || !onPath(["apt-get"])) return undefined;
  console.error("No browser was found: installing chromium with apt-get.");
  const options = { stdio: ["ignore", 2, 2], env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  spawnSync("apt-get", ["update", "-qq"], options);
  spawnSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", "chromium"], options);
  return onPath(NAMES);
}
