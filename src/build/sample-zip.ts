import fs from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";
import type { Plugin } from "vite";
import { listFiles, readFile } from "../cli/folder.ts";
import { SAMPLE_FILE } from "../cli/page.ts";

const FOLDER = "sample";

/** Turns the plain files of public/sample into the zip that the page opens, so that no binary is kept in git. */
export function sampleZip(): Plugin {
  function zip({ publicDir }: { publicDir: string }) {
    const source = path.join(publicDir, FOLDER);
    const files = Array.from(listFiles(source, console.warn), (file) => [`${FOLDER}/${file.name}`, readFile(file)]);
    // The time is fixed, so that the same files always give the same bytes.
    return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
  }
  return {
    name: "sample-zip",
    configureServer(server) {
      server.middlewares.use(`/${SAMPLE_FILE}`, (_request, response) => {
        response.setHeader("content-type", "application/zip").end(zip(server.config));
      });
    },
    generateBundle() {
      this.emitFile({ type: "asset", fileName: SAMPLE_FILE, source: zip(this.environment.config) });
    },
    // Vite copies the sample's sources too. They are removed, or a site built inside a user's folder would add documents to it.
    writeBundle({ dir }) {
      if (dir) fs.rmSync(path.join(dir, FOLDER), { recursive: true, force: true });
    },
  };
}
