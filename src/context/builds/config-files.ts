import { directivesIn, guardsOneLine } from "../../asciidoc/directives.ts";
import { folderOf } from "../../asciidoc/files.ts";
import { readOutline } from "../../asciidoc/read-outline.ts";
import { type AttributeMap, attributesFrom, expandValue } from "../attributes.ts";
import { activeEntries } from "../conditions.ts";

/**
 * Reads the `[attributes]` of AsciiDoc.py's configuration. Placeholders for `make`, such as `@VERSION@`, are left out.
 */
export function asciidocConfAttributes(path: string, text: string): AttributeMap {
  const entries: [string, string][] = [];
  let section = "";
  let conditionals = 0;
  for (const line of text.split("\n")) {
    section = /^\[(.+)\]\s*$/.exec(line)?.[1] ?? section;
    const [directive] = directivesIn(line);
    if (directive?.kind === "endif") conditionals--;
    else if (directive && directive.kind !== "include" && !guardsOneLine(directive)) conditionals++;
    const entry = section === "attributes" && conditionals <= 0 && /^([\w-]+)[ \t]*=(.*)$/.exec(line);
    if (entry && !/@\w+@/.test(entry[2])) entries.push([entry[1], entry[2].trim().replace(/^"(.*)"$/, "$1")]);
  }
  return attributesFrom(path, entries);
}

/**
 * Reads an `.asciidoctorconfig`, in which editors keep attribute entries. `outer` has the values from the folders
 * above.
 */
export function asciidoctorConfigAttributes(path: string, text: string, outer: AttributeMap): AttributeMap {
  const own = attributesFrom(path, [["asciidoctorconfigdir", `/${folderOf(path)}`]]);
  const lookUp = (name: string) => (own.get(name) ?? outer.get(name))?.value ?? undefined;
  for (const { name, value } of activeEntries(readOutline(text), lookUp)) {
    own.set(name, { value: value && expandValue(value, lookUp), source: path });
  }
  return own;
}

/** Returns the names that a makefile passes as `-a name=value`. Their values are known only when `make` runs. */
export function makefileAttributeNames(_path: string, text: string): ReadonlySet<string> {
  const options = text.matchAll(/(?<![\w-])(?:-a[ \t]*|--attribute[ \t=]+)["']?([\w-]+)@?=/g);
  return new Set(Array.from(options, ([, name]) => name.toLowerCase()));
}
