// The page that anyone would write first: it indexes each file of a drop with MiniSearch as it is read.
import MiniSearch from "minisearch";
import { isDocumentName } from "../../../src/asciidoc/files.ts";

async function readEntry(entry, index) {
  if (entry.isFile) {
    if (!isDocumentName(entry.name)) return;
    const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
    index.add({ id: entry.fullPath, text: await file.text() });
    return;
  }
  const reader = entry.createReader();
  const next = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let entries = await next(); entries.length > 0; entries = await next()) {
    await Promise.all(entries.map((each) => readEntry(each, index)));
  }
}

export function awaitPlainDrop() {
  addEventListener("dragover", (event) => event.preventDefault());
  window.plainDrop = new Promise((resolve) => {
    addEventListener("drop", async (event) => {
      event.preventDefault();
      const entry = event.dataTransfer.items[0].webkitGetAsEntry();
      const started = performance.now();
      await readEntry(entry, new MiniSearch({ fields: ["text"] }));
      resolve(performance.now() - started);
    });
  });
}
