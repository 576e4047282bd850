import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { type Plugin, transformWithOxc } from "vite";
import { readPage, SERVICE_WORKER_FILE } from "../cli/page.ts";

const SOURCE = "src/workers/service-worker.ts";

const isLanguage = (name: string) => name.startsWith("assets/languages/");

/** Writes the service worker, with the list of every built file. Any change to one of them makes it a new release. */
export function serviceWorker(): Plugin {
  return {
    name: "service-worker",
    apply: "build",
    writeBundle: {
      order: "post",
      sequential: true,
      async handler({ dir = "dist" }, bundle) {
        const files = [...readPage(dir)].filter(([name]) => name !== SERVICE_WORKER_FILE);
        const source = fs.readFileSync(path.join(this.environment.config.root, SOURCE), "utf8");
        const hash = createHash("sha256").update(source);
        for (const [name, bytes] of files) hash.update(name).update(bytes);
        const release = {
          id: hash.digest("hex").slice(0, 16),
          entry: Object.values(bundle).find((file) => file.type === "chunk" && file.isEntry)?.fileName,
          files: files.map(([name]) => name).filter((name) => !isLanguage(name)),
          languages: files.map(([name]) => name).filter(isLanguage),
        };
        const { code } = await transformWithOxc(source, SOURCE);
        // The worker must be a classic script, since not every browser runs a module as a service worker.
        const script = code.replace(/^export \{\};$/m, "");
        fs.writeFileSync(path.join(dir, SERVICE_WORKER_FILE), `const RELEASE = ${JSON.stringify(release)};\n${script}`);
      },
    },
  };
}
