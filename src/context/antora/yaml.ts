// Parses Antora's configuration files into maps and arrays, and reads values from the result.

import JSON5 from "json5";
import { parse as parseToml } from "smol-toml";
import { parse } from "yaml";
import { isShallowYaml } from "../../asciidoc/yaml-depth.ts";
import { fieldsOf } from "../../util/fields-of.ts";
import { errorMessage } from "../../util/format.ts";

/**
 * Parses a file by its extension, with the types that Antora uses, so `1.10` is the number 1.1. A syntax error is thrown
 * with a message that can follow "because", and that says "at line N" where the parser knows the line.
 */
export function parseConfig(path: string, text: string): unknown {
  const format = path.endsWith(".json") ? "JSON" : path.endsWith(".toml") ? "TOML" : "YAML";
  try {
    if (format !== "YAML") return withMaps(format === "JSON" ? JSON5.parse(text) : parseToml(text));
    if (!isShallowYaml(text)) throw new Error("it nests too deeply");
    return parse(text, { schema: "core", merge: true, mapAsMap: true, uniqueKeys: false, logLevel: "error" });
  } catch (error) {
    const { line, lineNumber = line } = fieldsOf(error);
    const cause = errorMessage(error)
      .split("\n")[0]
      .replace(/^JSON5: |^Invalid TOML document: | at \d+:\d+$|:$/g, "");
    throw new Error(
      `it is not valid ${format}: ${cause}${typeof lineNumber === "number" ? ` at line ${lineNumber}` : ""}`,
    );
  }
}

function withMaps(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withMaps);
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== "object" || value === null) return value;
  return new Map(Object.entries(value).map(([key, child]) => [key, withMaps(child)]));
}

/** Follows the keys down from a node. Antora takes `start-path` for `start_path`, and so does this. */
export function childOf(node: unknown, ...keys: string[]): unknown {
  return keys.reduce(
    (parent, key) => (parent instanceof Map ? parent.get(parent.has(key) ? key : key.replaceAll("_", "-")) : undefined),
    node,
  );
}

/** Returns the value under these keys as text, or undefined unless it is a string or a number. */
export function textAt(node: unknown, ...keys: string[]): string | undefined {
  const value = childOf(node, ...keys);
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

export function listAt(node: unknown, ...keys: string[]): unknown[] {
  const value = childOf(node, ...keys);
  return Array.isArray(value) ? value : [];
}

/** Attributes as YAML declares them. Null unsets an attribute for good, and false unsets it until a page sets it. */
export type DeclaredAttributes = readonly (readonly [name: string, value: string | null | false])[];

export function declaredAttributes(file: unknown): DeclaredAttributes {
  const declared = childOf(file, "asciidoc", "attributes");
  return [...(declared instanceof Map ? declared : [])].flatMap(([name, value]): DeclaredAttributes => {
    if (value === null || value === false) return [[String(name), value]];
    return typeof value === "object" ? [] : [[String(name), String(value)]];
  });
}
