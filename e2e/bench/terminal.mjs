// The commands `search` and `check`, each timed from the start of its process to its exit.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const ANTORA = fileURLToPath(new URL("../../node_modules/antora/bin/antora", import.meta.url));

export function timeProcess(args, env = process.env) {
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    env,
    stdio: ["ignore", "ignore", "pipe"],
    maxBuffer: 2 ** 30,
  });
  if (status !== 0 && status !== 1) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return performance.now() - started;
}

export const withEmptyCache = (scratch) => ({
  ...process.env,
  XDG_CACHE_HOME: fs.mkdtempSync(path.join(scratch, "cache-")),
});

/** Gives a function that times Antora's build of a component. Its layout is bare, which only makes Antora faster. */
export function antoraBuild(component, scratch) {
  const root = fs.mkdtempSync(path.join(scratch, "antora-"));
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  };
  fs.cpSync(component, path.join(root, "docs"), { recursive: true });
  write("ui/layouts/default.hbs", "{{{page.contents}}}");
  write(
    "playbook.json",
    JSON.stringify({ content: { sources: [{ url: ".", start_path: "docs" }] }, ui: { bundle: { url: "./ui" } } }),
  );
  const git = (...args) =>
    execFileSync("git", ["-C", root, "-c", "user.name=A", "-c", "user.email=a@example.org", ...args]);
  git("init", "--quiet");
  git("-c", "commit.gpgsign=false", "commit", "--quiet", "--allow-empty", "--message", "Start");
  return () => {
    const site = path.join(root, "build");
    fs.rmSync(site, { recursive: true, force: true });
    const milliseconds = timeProcess([
      ANTORA,
      "--cache-dir",
      path.join(root, "cache"),
      path.join(root, "playbook.json"),
    ]);
    if (!fs.existsSync(site)) throw new Error(`Antora could not build ${component}.`);
    return milliseconds;
  };
}
