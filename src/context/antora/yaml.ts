import { parse } from "yaml";
import { isShallowYaml } from "../../asciidoc/yaml-depth.ts";
import { errorMessage } from "../../util/format.ts";

/** Parses YAML with the types that Antora uses, so `1.10` is the number 1.1. Its errors name the line. */
export function parseYaml(text: string): unknown {
  try {
    if (!isShallowYaml(text)) throw new Error("it nests too deeply");
    return parse(text, { schema: "core", merge: true, mapAsMap: true, uniqueKeys: false, logLevel: "error" });
  } catch (error) {
    throw new Error(`it is not valid YAML: ${errorMessage(error).split("\n")[0].replace(/:$/, "")}`);
  }
}

export function childOf(node: unknown, ...keys: string[]): unknown {
  return keys.reduce((parent, key) => (parent instanceof Map ? parent.get(key) : undefined), node);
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
