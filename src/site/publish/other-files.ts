// What a site shows of the files that are no documents.

import { decode } from "../../asciidoc/decode.ts";
import type { LineSelection } from "../../asciidoc/document.ts";
import { isImageName } from "../../asciidoc/files.ts";
import { lineFilter, namedTags, tagLinesOf } from "../../asciidoc/select-lines.ts";
import { append, unique } from "../../util/lists.ts";
import type { PublishedFolder } from "./published-folder.ts";

export interface OtherFile {
  readonly path: string;
  /** An "excerpt" has only the lines that documents include. */
  readonly kind: "image" | "attachment" | "included" | "excerpt";
  readonly bytes: Uint8Array;
  /** Of a file that documents include. */
  readonly text?: string;
}

/** A build file is published only as an excerpt. One that a document would show whole is left out, with a warning. */
export async function otherFiles(
  { context, files, isBuildFile }: PublishedFolder,
  documents: readonly string[],
  warn: (message: string) => void,
): Promise<OtherFile[]> {
  const selections = new Map<string, LineSelection[]>();
  const linked = new Set<string>();
  for (const { included, references } of documents.flatMap((path) => context.document(path) ?? [])) {
    for (const { path, selection } of included) append(selections, path, selection);
    for (const { kind, path } of references) {
      const isShown = path !== null && (kind === "image" ? isImageName(path) : kind !== "include");
      if (isShown && !context.document(path)) linked.add(path);
    }
  }
  const others: OtherFile[] = [];
  for (const path of unique([...selections.keys(), ...linked]).sort()) {
    const bytes = files.get(path);
    if (!bytes) continue;
    const text = selections.has(path) ? (await decode(bytes)).text : undefined;
    const excerpt = text === undefined || linked.has(path) ? null : excerptOf(text, selections.get(path) ?? []);
    if (excerpt !== null)
      others.push({ path, kind: "excerpt", text: excerpt, bytes: new TextEncoder().encode(excerpt) });
    else if (isBuildFile(path))
      warn(`Left out ${path}: a build file is not published whole. Include its lines by tag.`);
    else
      others.push({
        path,
        text,
        bytes,
        kind: isImageName(path) ? "image" : linked.has(path) ? "attachment" : "included",
      });
  }
  return others;
}

/**
 * The text with only the lines that the selections take, each in its place, and with bare tag lines, so that each
 * selection takes from it what it takes from the text. Null when they take every line.
 */
export function excerptOf(text: string, selections: readonly LineSelection[]): string | null {
  const tagLines = tagLinesOf(text);
  const filters = selections.map((selection) => lineFilter(selection, tagLines));
  const isTaken = (line: number) => filters.some(({ takes }) => takes(line));
  const lines = text.replace(/\n$/, "").split("\n");
  if (lines.every((_, at) => isTaken(at + 1))) return null;
  const excerpt = lines.map((line, at) => (isTaken(at + 1) ? line : ""));
  const known = new Set([
    ...selections.flatMap(namedTags),
    ...tagLines.flatMap(([line, , name]) => (isTaken(line) ? name : [])),
  ]);
  // Even the name of a tag that no document asks for stays behind.
  const names = tagLines.map(([, , name]) => name);
  for (const [line, edge, name] of tagLines)
    excerpt[line - 1] ||= `${edge}::${known.has(name) ? name : `unpublished-${names.indexOf(name)}`}[]`;
  return `${excerpt.join("\n")}\n`;
}
