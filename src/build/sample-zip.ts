import fs from "node:fs";
import path from "node:path";
import type { Plugin } from "vite";
import { readCollection, zipCollection } from "../cli/collection.ts";

const FOLDER = "sample";
const ZIP = "sample.zip";

/** Turns the plain files of public/sample into the zip that the page opens, so that no binary is kept in git. */
export function sampleZip(): Plugin {
  let source = "";
  const zip = async () => zipCollection(await readCollection(source, console.warn), { compress: true });
  return {
    name: "sample-zip",
    configResolved({ publicDir }) {
      source = path.join(publicDir, FOLDER);
    },
    configureServer(server) {
      server.middlewares.use(`/${ZIP}`, async (_request, response) => {
        response.setHeader("content-type", "application/zip").end(await zip());
      });
    },
    async generateBundle() {
      this.emitFile({ type: "asset", fileName: ZIP, source: await zip() });
    },
    // Vite copies all of public. A site that is built inside a user's folder must not add documents to it.
    writeBundle({ dir }) {
      if (dir) fs.rmSync(path.join(dir, FOLDER), { recursive: true, force: true });
    },
  };
}
