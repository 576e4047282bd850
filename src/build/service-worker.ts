import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { type Plugin, transformWithOxc } from "vite";
import { readPage } from "../cli/page.ts";

const SOURCE = "src/workers/service-worker.ts";
const OUTPUT = "service-worker.js";

/** Writes the service worker, with the list of every built file. Any change to one of them makes it a new release. */
export function serviceWorker(): Plugin {
  let root = "";
  return {
    name: "service-worker",
    apply: "build",
    configResolved(config) {
      root = config.root;
    },
    writeBundle: {
      order: "post",
      sequential: true,
      async handler({ dir = "dist" }, bundle) {
        const files = [...readPage(dir)].filter(([name]) => name !== OUTPUT);
        const hash = createHash("sha256");
        for (const [name, bytes] of files) hash.update(name).update(bytes);
        const release = {
          id: hash.digest("hex").slice(0, 16),
          entry: Object.values(bundle).find((file) => file.type === "chunk" && file.isEntry)?.fileName,
          files: files.map(([name]) => name).filter((name) => !name.startsWith("assets/languages/")),
        };
        const { code } = await transformWithOxc(fs.readFileSync(path.join(root, SOURCE), "utf8"), SOURCE);
        // It is a classic script, since not every browser runs a module as a service worker.
        const script = code.replace(/^export \{\};$/m, "");
        fs.writeFileSync(path.join(dir, OUTPUT), `const RELEASE = ${JSON.stringify(release)};\n${script}`);
      },
    },
  };
}
