// Both branches of a conditional are searched, but a rendering has one. Some collections set the deciding attributes
// only in their build, which leaves most of their text out, so the reader can switch those attributes on.

import type { Attributes } from "../../protocol/types.ts";

const DIRECTIVE = /^(ifdef|ifndef|ifeval|endif)::([^\s[]*)\[(.*)\] *$/gm;
/** These tell which tool or format is at work, not what the text covers. */
const ABOUT_THE_OUTPUT = /^(?:env|backend|basebackend|doctype|filetype|asciidoctor|safe-mode)\b/;

function switches(target: string): string[] {
  return target
    .toLowerCase()
    .split(/[,+]/)
    .filter((name) => name !== "" && !ABOUT_THE_OUTPUT.test(name));
}

/** The attributes that the text's `ifdef`s ask for, all set. */
export function conditionAttributes(text: string): Attributes {
  const names = [...text.matchAll(DIRECTIVE)].flatMap(([, kind, target]) => (kind === "ifdef" ? switches(target) : []));
  return Object.fromEntries(names.map((name) => [name, ""]));
}

/** Whether the offset lies in an `ifdef` that `conditionAttributes` turns on. */
export function isSwitchable(text: string, offset: number): boolean {
  const open: boolean[] = [];
  for (const { 0: line, 1: kind, 2: target, 3: content, index } of text.matchAll(DIRECTIVE)) {
    if (index > offset) break;
    if (kind === "endif") open.pop();
    else if (kind === "ifeval" || content === "" || offset < index + line.length) {
      open.push(kind === "ifdef" && switches(target).length > 0);
    }
  }
  return open.includes(true);
}
