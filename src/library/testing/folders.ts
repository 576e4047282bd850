import { strToU8, zipSync } from "fflate";
import { diskFolder } from "../drop/disk-folder.ts";
import { entriesOf, folderOfEntries } from "../drop/entries.ts";

/** A folder as a drop gives it. A value is the content of a file that was written long ago, or a function that opens it. */
export function folder(name, files) {
  const entries = Object.entries(files).map(([path, content]) => ({
    steps: path.split("/"),
    open: typeof content === "function" ? content : async () => new File([content], path, { lastModified: 0 }),
  }));
  return folderOfEntries(name, entriesOf(entries));
}

/** A file that was written since the last drop. */
export const edited = (content) => async () => new File([content], "edited", { lastModified: Date.now() + 1 });

/** `count` short documents, `0.adoc` and so on, that all hold `word`. */
export function notes(count, word = "note") {
  return Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}.adoc`, `= Number ${n}\n\nA ${word}.\n`]));
}

export function zipBytes(files, options = {}) {
  const entries = Object.entries(files).map(([path, text]) => [path, typeof text === "string" ? strToU8(text) : text]);
  return zipSync(Object.fromEntries(entries), options);
}

/** Changes the unpacked size that the zip's directory declares for every file. */
export function declaring(size, zip) {
  const view = new DataView(zip.buffer);
  for (let at = view.getUint32(zip.length - 6, true); view.getUint32(at, true) === 0x02014b50; ) {
    view.setUint32(at + 24, size, true);
    at += 46 + view.getUint16(at + 28, true) + view.getUint16(at + 30, true);
  }
  return zip;
}

/**
 * A folder with a handle, as Chromium drops it. `files` can be changed afterwards, and each new content gets a new
 * time. A value may also be a function that opens the file.
 */
export function onDisk(name, files) {
  const times = new Map();
  const fileAt = (path) => {
    if (typeof files[path] === "function") return files[path]();
    const key = `${path}\n${files[path]}`;
    if (!times.has(key)) times.set(key, times.size + 1);
    return new File([files[path]], path, { lastModified: times.get(key) });
  };
  const directory = (name, prefix) => ({
    async *values() {
      const paths = Object.keys(files).filter((path) => path.startsWith(prefix));
      for (const step of new Set(paths.map((path) => path.slice(prefix.length).split("/")[0]))) {
        if (prefix + step in files) yield { kind: "file", name: step, getFile: async () => fileAt(prefix + step) };
        else yield directory(step, `${prefix}${step}/`);
      }
    },
    kind: "directory",
    name,
  });
  // The methods are inherited, because IndexedDB refuses to store an object that has functions of its own.
  const methods = {
    values: directory(name, "").values,
    queryPermission: async () => "granted",
    isSameEntry: async (other) => other.name === name,
    getDirectoryHandle: async () => Promise.reject(new DOMException("", "NotFoundError")),
    getFileHandle: async () => Promise.reject(new DOMException("", "NotFoundError")),
  };
  return diskFolder(name, Object.assign(Object.create(methods), { name }), null);
}
