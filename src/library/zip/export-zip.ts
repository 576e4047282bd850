import { Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { isImageName } from "../../asciidoc/files.ts";
import { PROJECT_FILE_NAME } from "../../project-file/settings.ts";
import type { Bytes } from "../../util/bytes.ts";
import { Pacer } from "../../util/pacer.ts";
import type { Settings } from "../storage/records.ts";
import { printManifest } from "./manifest.ts";

export interface ExportedFile {
  readonly path: string;
  readonly bytes: Bytes;
}

/** Writes a zip with the files and a manifest of the settings. Only one batch is in memory at a time. */
export async function exportZip(batches: AsyncIterable<readonly ExportedFile[]>, settings: Settings): Promise<Blob> {
  const parts: Blob[] = [];
  const chunks: Bytes[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as Bytes);
  });
  const add = (file: ZipDeflate | ZipPassThrough, bytes: Bytes) => {
    zip.add(file);
    file.push(bytes, true);
  };
  add(new ZipDeflate(PROJECT_FILE_NAME), new TextEncoder().encode(printManifest(settings)));
  const pacer = new Pacer();
  for await (const files of batches) {
    for (const { path, bytes } of files) {
      add(isImageName(path) ? new ZipPassThrough(path) : new ZipDeflate(path, { level: 4, mem: 4 }), bytes);
      await pacer.pause();
    }
    parts.push(new Blob(chunks.splice(0)));
  }
  zip.end();
  return new Blob([...parts, ...chunks], { type: "application/zip" });
}
