// Reads the metadata that may stand above a document: YAML between `---` lines, JBake's `key=value` lines above
// `~~~~~~`, or the headers of an email.

import { isMap, isScalar, isSeq, parseDocument } from "yaml";
import { matchAt, matchEnd } from "../../util/offsets.ts";
import type { Value } from "../structure/parts.ts";
import { isShallowYaml } from "../yaml-depth.ts";
import { cut, trim, unquote } from "./values.ts";

export interface FrontMatterField {
  readonly values: readonly Value[];
  readonly isList: boolean;
}

export interface FrontMatter {
  /** The fields by key. Keys that give no metadata are left out. */
  readonly fields: ReadonlyMap<string, FrontMatterField>;
  /** The offset at which the AsciiDoc starts. */
  readonly end: number;
}

const KEYS = /^(?:title|authors?|date|tags|description|synopsis|summary|excerpt)$/;
const YAML_OPENING = /\s*---[ \t]*\n/y;
const YAML_CLOSING = /^(?:---|\.\.\.)[ \t]*$/gm;
const YAML_FIRST_KEY = /^["']?[\w-]+["']?[ \t]*:(?!:)/m;
const YAML_KEY = /^["']?([\w-]+)["']?[ \t]*:/gm;
const ONE_PLAIN_LINE = /^(?:[^"'[{|>&*!#\n-][^#\n]*|"[^"\\\n]*"|'[^'\n]*')$/;
const JBAKE_LINE = /\n*([\w.-]+)[ \t]*=(.*)\n/y;
const JBAKE_CLOSING = /\n*~{6,}[ \t]*(?:\n|$)/y;
const MAIL_HEADER = /([A-Za-z][\w-]*):[ \t]+(.*(?:\n[ \t].*)*)\n/y;
const MAIL_KEYS = new Map(Object.entries({ from: "author", date: "date", subject: "title", abstract: "description" }));
/** Longer values are taken as written, since the YAML parser is slow on them. */
const LONGEST_YAML_VALUE = 4000;
const NONE: FrontMatter = { fields: new Map(), end: 0 };

export function readFrontMatter(text: string, notices: Set<string>): FrontMatter {
  const start = matchEnd(YAML_OPENING, text, 0);
  return start < 0 ? (readMailHeaders(text) ?? readJBake(text)) : readYaml(text, start, notices);
}

/**
 * Reads lines of `Name: value` down to a blank line. It requires `From:` and one more header, because prose may start
 * that way too.
 */
function readMailHeaders(text: string): FrontMatter | null {
  const fields = new Map<string, FrontMatterField>();
  let end = 0;
  for (let line = matchAt(MAIL_HEADER, text, end); line !== null; line = matchAt(MAIL_HEADER, text, end)) {
    end += line[0].length;
    const key = MAIL_KEYS.get(line[1].toLowerCase());
    const value = trim({ text: line[2], start: end - 1 - line[2].length, end: end - 1 });
    if (key && value.text !== "" && !fields.has(key)) fields.set(key, { values: [value], isList: false });
  }
  return fields.has("author") && fields.size > 1 && text[end] === "\n" ? { fields, end } : null;
}

function readJBake(text: string): FrontMatter {
  const fields = new Map<string, FrontMatterField>();
  let at = 0;
  for (let line = matchAt(JBAKE_LINE, text, at); line !== null; line = matchAt(JBAKE_LINE, text, at)) {
    at += line[0].length;
    const value = trim({ text: line[2], start: at - 1 - line[2].length, end: at - 1 });
    if (KEYS.test(line[1]) && value.text !== "") fields.set(line[1], { values: [value], isList: false });
  }
  const end = at === 0 ? -1 : matchEnd(JBAKE_CLOSING, text, at);
  return end < 0 ? NONE : { fields, end };
}

/** Parses each key of YAML front matter separately, so that one mistake does not lose the other keys. */
function readYaml(text: string, start: number, notices: Set<string>): FrontMatter {
  const closing = matchAt(YAML_CLOSING, text, start);
  if (closing === null) return NONE;
  const yaml = text.slice(start, closing.index);
  // Two rules with prose between them are not front matter.
  const firstLine = /^[^#\s].*/m.exec(yaml)?.[0];
  if (firstLine !== undefined && !YAML_FIRST_KEY.test(firstLine)) return NONE;
  const fields = new Map<string, FrontMatterField>();
  const keys = [...yaml.matchAll(YAML_KEY)];
  keys.forEach((key, index) => {
    const name = key[1].toLowerCase();
    if (!KEYS.test(name) || fields.has(name)) return;
    const from = key.index + key[0].length;
    const to = keys[index + 1]?.index ?? yaml.length;
    const written = { text: yaml.slice(from, to), start: start + from, end: start + to };
    fields.set(name, readYamlValue(name, written, notices));
  });
  return { fields, end: closing.index + closing[0].length };
}

function readYamlValue(name: string, written: Value, notices: Set<string>): FrontMatterField {
  const value = trim(written);
  const asWritten = { values: /^(?:|~|null)$/.test(value.text) ? [] : [unquote(value)], isList: false };
  if (value.text === "" || ONE_PLAIN_LINE.test(value.text) || value.text.length > LONGEST_YAML_VALUE) return asWritten;
  const prefix = "k: ";
  const document = isShallowYaml(written.text)
    ? parseDocument(prefix + written.text, { schema: "failsafe", prettyErrors: false })
    : null;
  if (document === null || document.errors.length > 0) {
    notices.add(`The "${name}" of its front matter is not valid YAML, so it was taken as written.`);
    return asWritten;
  }
  const node: unknown = document.get("k", true);
  const values = (isSeq(node) ? node.items : [node]).flatMap((item) => {
    const scalar: unknown = isMap(item) ? item.get("name", true) : item;
    if (!isScalar(scalar) || !scalar.range || !scalar.value) return [];
    const source = cut(written, scalar.range[0] - prefix.length, scalar.range[1] - prefix.length);
    return [locate(String(scalar.value).trim(), source)];
  });
  return { values, isList: isSeq(node) };
}

/** Prefers the source's own text, which has exact offsets, where it differs only in quotes and line folding. */
function locate(text: string, source: Value): Value {
  const header = /^[|>].*/.exec(source.text)?.[0].length ?? 0;
  const inner = /^["']/.test(source.text)
    ? cut(source, 1, source.text.length - 1)
    : cut(source, header, source.text.length);
  const own = trim(inner);
  return own.text.replace(/\s+/g, " ") === text.replace(/\s+/g, " ") ? own : { ...own, text };
}
