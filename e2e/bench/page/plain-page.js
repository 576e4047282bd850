// The page that anyone would write first: it indexes each file of a drop with MiniSearch as it is read.
import MiniSearch from "minisearch";
import { isDocumentName } from "../../../src/asciidoc/files.ts";

const ROWS = 10;
const EXCERPT = { before: 60, length: 240 };

async function readEntry(entry, add) {
  if (entry.isFile) {
    if (!isDocumentName(entry.name)) return;
    const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
    add(entry.fullPath, await file.text());
    return;
  }
  const reader = entry.createReader();
  const next = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let entries = await next(); entries.length > 0; entries = await next()) {
    await Promise.all(entries.map((each) => readEntry(each, add)));
  }
}

function onDrop(add) {
  addEventListener("dragover", (event) => event.preventDefault());
  window.plainDrop = new Promise((resolve) => {
    addEventListener("drop", async (event) => {
      event.preventDefault();
      const entry = event.dataTransfer.items[0].webkitGetAsEntry();
      const started = performance.now();
      await readEntry(entry, add);
      resolve(performance.now() - started);
    });
  });
}

export function awaitPlainDrop() {
  const index = new MiniSearch({ fields: ["text"] });
  onDrop((id, text) => index.add({ id, text }));
}

/** With a box that searches by prefix and with typos, as a manual's site does, and shows an excerpt of each hit. */
export function awaitPlainTyping() {
  const index = new MiniSearch({ fields: ["title", "text"], storeFields: ["title", "text"] });
  onDrop((id, text) => index.add({ id, text, title: /^=+ (.*)/m.exec(text)?.[1] ?? id }));
  const add = (parent, name, textContent = "") =>
    parent.appendChild(Object.assign(document.createElement(name), { textContent }));
  const box = Object.assign(add(document.body, "input"), { role: "combobox", ariaLabel: "Search" });
  const list = add(document.body, "ol");
  box.addEventListener("input", () => {
    list.replaceChildren();
    const hits = index.search(box.value, { prefix: true, fuzzy: 0.2, boost: { title: 4 } });
    for (const { title, text, terms } of hits.slice(0, ROWS)) {
      const row = add(list, "li");
      const at = Math.max(0, text.toLowerCase().indexOf(terms[0]));
      const end = at + terms[0].length;
      add(row, "h3", title);
      add(row, "span", text.slice(Math.max(0, at - EXCERPT.before), at));
      add(row, "mark", text.slice(at, end));
      add(row, "span", text.slice(end, at + EXCERPT.length - EXCERPT.before));
    }
  });
}
