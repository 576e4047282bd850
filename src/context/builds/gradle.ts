// Extracts the attributes that a Gradle script gives to Asciidoctor. The script is never run, so computed values are
// missed.

import { folderOf } from "../../asciidoc/files.ts";
import { MAX_VALUE_LENGTH } from "../../asciidoc/substitute.ts";
import { type BuildAttributes, splitBySoftness } from "../attributes.ts";

const STRING = String.raw`"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'`;
const STRING_OR_COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?(?:\*/|$)`, "g");
const STRING_OR_BRACE = new RegExp(`${STRING}|[{}]`, "g");
const VALUE = String.raw`(?:(?:project\.)?file\()?(${STRING}|[\w.]{1,100})\)?`;
const ASSIGNMENT = new RegExp(
  String.raw`^[ \t]*(?:def |va[lr] |ext\.)?(\w{1,100})[ \t]*=[ \t]*(${STRING})[ \t]*$`,
  "gm",
);

/** Matches a map entry: `name: value` in Groovy, or `"name" to value` in Kotlin. */
const PAIR = new RegExp(
  String.raw`(${STRING}|\b\w{1,100})\s{0,99}(?::|\bto\b)\s{0,99}${VALUE}(?=\s{0,99}[,)\]}]|[ \t]*$)`,
  "gm",
);

/**
 * `properties` is the text of the `gradle.properties` files that apply. Throws if the Asciidoctor block is never
 * closed.
 */
export function gradleAttributes(path: string, script: string, properties: string): BuildAttributes {
  const code = script.replace(STRING_OR_COMMENT, (_, text?: string) => text ?? "");
  const folder = `/${folderOf(path)}`;
  const variables = new Map([
    ["projectDir", folder],
    ["rootDir", folder],
    ["true", ""],
  ]);
  for (const [, name, value] of properties.matchAll(/^([\w.-]+)[ \t]*[=:][ \t]*(.*)$/gm))
    variables.set(name, value.trim());
  const variable = (name: string) => variables.get(name.replace(/^(?:project|rootProject|ext)\./, ""));
  function evaluate(written: string): string | undefined {
    if (!/^["']/.test(written)) return /^\d/.test(written) ? written : variable(written);
    const text = written.slice(1, -1);
    if (written.startsWith("'")) return text;
    const value = text.replace(/\$\{?([\w.]*\w)\}?/g, (reference, name: string) => variable(name) ?? reference);
    return value.includes("$") || value.length > MAX_VALUE_LENGTH ? undefined : value;
  }
  for (const [, name, written] of code.matchAll(ASSIGNMENT)) {
    const value = evaluate(written);
    if (value !== undefined) variables.set(name, value);
  }
  const version = variable("version");
  const entries: [string, string][] = version === undefined ? [] : [["project-version@", version]];
  for (const block of asciidoctorBlocks(code)) {
    const start = block.search(/\battributes\b/);
    for (const [whole, name, written] of start < 0 ? [] : block.slice(start).matchAll(PAIR)) {
      const value = evaluate(written);
      const inFolder = /\bfile\(/.test(whole) && !value?.startsWith("/") ? `${folder}/` : "";
      if (value !== undefined) entries.push([name.replace(/["']/g, ""), inFolder + value]);
    }
  }
  return splitBySoftness(path, entries);
}

/**
 * Returns the outermost blocks whose opening line names Asciidoctor. Other blocks, such as a manifest, also have
 * `attributes`.
 */
function asciidoctorBlocks(code: string): string[] {
  const blocks: string[] = [];
  let depth = 0;
  let open: { depth: number; start: number } | null = null;
  for (const { 0: token, index } of code.matchAll(STRING_OR_BRACE)) {
    if (token === "{") {
      const before = code.slice(Math.max(0, index - 200), index);
      const line = before.slice(before.lastIndexOf("\n") + 1);
      if (open === null && /asciidoc/i.test(line)) open = { depth, start: index };
      depth++;
    } else if (token === "}" && --depth === open?.depth) {
      blocks.push(code.slice(open.start, index + 1));
      open = null;
    }
  }
  if (open !== null) throw new Error("its Asciidoctor block is never closed");
  return blocks;
}
