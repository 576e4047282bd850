import { Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { type Bytes, bytesOf } from "../../util/bytes.ts";
import { Pacer } from "../../util/pacer.ts";
import { type Contents, liveFiles } from "../contents.ts";
import type { Settings } from "../storage/records.ts";
import { MANIFEST_NAME, printManifest } from "./manifest.ts";

/** Every file with its original bytes, and the settings. Only one batch is in memory at a time. */
export async function exportZip(contents: Contents, settings: Settings): Promise<Blob> {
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
  add(new ZipDeflate(MANIFEST_NAME), new TextEncoder().encode(printManifest(settings)));
  const pacer = new Pacer();
  for (const [batch, files] of [...contents.batches.values()].map((batch) => [batch, liveFiles(batch)] as const)) {
    const sources = await bytesOf(batch.sources);
    for (const { path, start, size } of files) {
      const file =
        batch.stored.kind === "image" ? new ZipPassThrough(path) : new ZipDeflate(path, { level: 4, mem: 4 });
      add(file, sources.subarray(start, start + size));
      await pacer.pause();
    }
    parts.push(new Blob(chunks.splice(0)));
  }
  zip.end();
  return new Blob([...parts, ...chunks], { type: "application/zip" });
}
