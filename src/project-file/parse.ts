// Parses the text of a project file. `JSON.parse` decides what is valid JSON and the schema what is a valid value.
// Neither knows positions, so a syntax tree from jsonc-parser supplies the line of each message.

import { findNodeAtLocation, type JSONPath, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import * as v from "valibot";
import type { SavedSearch } from "../search/request.ts";
import { attempt } from "../util/attempt.ts";
import { editDistance } from "../util/edit-distance.ts";
import { LineIndex } from "../util/line-index.ts";
import { projectFileSchema, savedSearchSchema } from "./schema.ts";
import type { ParsedProjectFile, ProjectFileMessage } from "./settings.ts";

const MAX_MESSAGES = 20;

const SYNTAX_ERRORS: Readonly<Record<string, string>> = {
  CommaExpected: "a comma is missing before this",
  ColonExpected: "a colon is missing",
  PropertyNameExpected: "a key in double quotes is expected, and no comma may follow the last entry",
  ValueExpected: "a value is expected, and no comma may follow the last entry",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "there is text after the end",
  InvalidCommentToken: "comments are not allowed",
  UnexpectedEndOfString: "a string is not closed",
  InvalidEscapeCharacter: "a backslash must be written as \\\\",
  InvalidSymbol: "keys and strings need double quotes",
};

/** A message about the value at `path`. */
interface Issue {
  readonly path: JSONPath;
  readonly message: string;
  readonly isError: boolean;
}

/** Never throws. A bare list is read as `savedSearches`, which is one form of a file of saved searches. */
export function parseProjectFile(source: string): ParsedProjectFile {
  const text = source.replace(/^\ufeff/, "");
  const lines = new LineIndex(text);
  const syntaxErrors: ParseError[] = [];
  // The parser is recursive, so very deep nesting overflows the stack. Messages then point at the first line.
  const tree = attempt(() => parseTree(text, syntaxErrors, { disallowComments: true }));
  const syntaxError = tree === null ? undefined : syntaxErrors.at(0);
  const refused = (offset: number, message: string) => ({
    settings: {},
    errors: [{ line: lines.lineOf(offset), message }],
    warnings: [],
  });
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    const reason = syntaxError && SYNTAX_ERRORS[printParseErrorCode(syntaxError.error)];
    return refused(syntaxError?.offset ?? 0, `This is not valid JSON${reason ? `: ${reason}` : ""}.`);
  }
  if (typeof json !== "object" || json === null) return refused(0, "The file must hold a JSON object.");

  const isBareList = Array.isArray(json);
  const { settings, issues } = validate(isBareList ? { savedSearches: json } : { ...json });
  const lineOf = (path: JSONPath): number => {
    const node = tree && findNodeAtLocation(tree, path.slice(isBareList ? 1 : 0));
    return node || path.length === 0 ? lines.lineOf(node?.offset ?? 0) : lineOf(path.slice(0, -1));
  };
  const messages = (areErrors: boolean): ProjectFileMessage[] =>
    issues
      .filter(({ isError }) => isError === areErrors)
      .slice(0, MAX_MESSAGES)
      .map(({ path, message }) => ({ line: lineOf(path), message: `“${printPath(path)}” ${message}` }))
      .sort((a, b) => a.line - b.line);
  return { settings, errors: messages(true), warnings: messages(false) };
}

/** Validates one saved search. If it is not valid, the result is a sentence that says why. */
export function parseSavedSearch(entry: unknown): SavedSearch | string {
  const { success, output, issues } = v.safeParse(savedSearchSchema, entry);
  if (success) return output;
  const path = printPath(pathOf(issues[0]));
  return `${path === "" ? "It" : `Its “${path}”`} ${issues[0].message}.`;
}

function validate(json: Record<string, unknown>) {
  const issues: Issue[] = [];
  // Released versions read these two values as the default settings, so they cannot become errors.
  if (json.projectSettings === null || Array.isArray(json.projectSettings)) {
    issues.push({ path: ["projectSettings"], message: "is ignored, because it is not an object.", isError: false });
    delete json.projectSettings;
  }
  checkShape(projectFileSchema, json, [], issues);
  for (const issue of v.safeParse(projectFileSchema, json).issues ?? [])
    issues.push({ path: pathOf(issue), message: `${issue.message}.`, isError: true });

  const invalidKeys = new Set(issues.filter(({ isError }) => isError).map(({ path }) => path[0]));
  // In a format of another version, any key may mean something else.
  const valid = invalidKeys.has("version") ? [] : Object.entries(json).filter(([key]) => !invalidKeys.has(key));
  const { $schema, version, ...settings } = v.parse(projectFileSchema, Object.fromEntries(valid));
  return { settings, issues };
}

/** The properties by which Valibot's schemas refer to the schemas of their parts. */
interface SchemaNode {
  readonly type: string;
  readonly wrapped?: SchemaNode;
  readonly item?: SchemaNode;
  readonly value?: SchemaNode;
  readonly entries?: Readonly<Record<string, SchemaNode>>;
}

/** Finds the two mistakes that Valibot lets pass: an unknown key, and a list in place of an object. */
function checkShape(schema: SchemaNode, value: unknown, path: JSONPath, issues: Issue[]): void {
  const { type, wrapped, item, entries } = schema;
  if (typeof value !== "object" || value === null) return;
  if (wrapped) checkShape(wrapped, value, path, issues);
  else if (Array.isArray(value)) {
    if (item) for (const [index, each] of value.entries()) checkShape(item, each, [...path, index], issues);
    else if (entries || type === "record") issues.push({ path, message: "must be an object.", isError: true });
  } else if (type === "record" && schema.value) {
    for (const [key, each] of Object.entries(value)) checkShape(schema.value, each, [...path, key], issues);
  } else if (entries) {
    for (const [key, each] of Object.entries(value)) {
      if (Object.hasOwn(entries, key)) checkShape(entries[key], each, [...path, key], issues);
      else issues.push({ path: [...path, key], message: unknownKey(key, Object.keys(entries)), isError: false });
    }
  }
}

function unknownKey(key: string, known: readonly string[]): string {
  const typed = key.slice(0, 100).toLowerCase();
  const [nearest] = known
    .map((name) => ({ name, distance: editDistance(typed, name.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  const advice =
    nearest.distance <= nearest.name.length / 2
      ? `Did you mean “${nearest.name}”?`
      : `The keys here are ${known.filter((name) => name !== "$schema").join(", ")}.`;
  return `is not a known key, and is ignored. ${advice}`;
}

function pathOf({ path }: v.BaseIssue<unknown>): JSONPath {
  return (path ?? []).map(({ key }) => (typeof key === "number" ? key : String(key)));
}

function printPath(path: JSONPath): string {
  return path.map((step, at) => (typeof step === "number" ? `[${step}]` : at > 0 ? `.${step}` : step)).join("");
}
