import { contextOf, sourceIn } from "../../context/testing/context-of.ts";
import { scanDocument } from "../scan.ts";

/** Scans a document by itself. `inherited` are values from its build, which it can change. */
export function scan(text, inherited = {}, path = "notes/sample.adoc") {
  const soft = Object.fromEntries(Object.entries(inherited).map(([name, value]) => [`${name}@`, value]));
  const context = contextOf({ [path]: text }, soft);
  const scanned = scanDocument(sourceIn({ [path]: text }, path, context));
  return {
    ...scanned,
    notices: [...new Set([...scanned.notices, ...context.notices().map(({ message }) => message)])],
  };
}

/** Each block as `field: text`, with single spaces. */
export function blocksOf(text, inherited = {}) {
  const { read } = scan(text, inherited);
  return read.blocks.map(
    ({ field, start, end }) => `${field}: ${read.text.slice(start, end).replace(/[ \n\t]+/g, " ")}`,
  );
}

export function textsOf(field, text, inherited = {}) {
  const prefix = `${field}: `;
  return blocksOf(text, inherited)
    .filter((block) => block.startsWith(prefix))
    .map((block) => block.slice(prefix.length));
}

/** The source that the first `found` in the read text maps to. */
export function sourceOf(found, text, inherited = {}) {
  const { read } = scan(text, inherited);
  const at = read.text.indexOf(found);
  return at < 0 ? null : text.slice(read.map.sourceStart(at), read.map.sourceEnd(at + found.length));
}
