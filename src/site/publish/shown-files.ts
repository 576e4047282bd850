// Decides what a site publishes: its documents, and of any other file only what a reader of those documents is shown.
// The index and all other chunks are derived from this result, so they need no filter of their own.

import { decodeText } from "../../asciidoc/decode.ts";
import { isImageName } from "../../asciidoc/files.ts";
import { referencesIn } from "../../asciidoc/substitute.ts";
import { RENDER_SETTINGS } from "../../context/attributes.ts";
import type { Context } from "../../context/context.ts";
import type { Secrecy } from "../../context/secrecy.ts";
import type { Bytes } from "../../util/bytes.ts";
import { unique } from "../../util/lists.ts";
import { type EntryTest, excerptOf } from "./excerpt.ts";

export interface PublishedFolder {
  readonly name: string;
  readonly context: Context;
  /** The bytes of the documents and of the other files that they use, by path. */
  readonly files: ReadonlyMap<string, Bytes>;
  /** The serialized structures of the files that are already parsed, by path, which saves parsing them again. */
  readonly structures?: ReadonlyMap<string, string>;
  /** Whether a file is a build file, or a symbolic link to one. */
  isBuildFile(path: string): boolean;
}

export interface OtherFile {
  readonly path: string;
  /** An "excerpt" has only the lines that readers are shown. */
  readonly kind: "image" | "attachment" | "included" | "excerpt";
  readonly bytes: Uint8Array;
  /** The decoded text, if documents include the file. */
  readonly text?: string;
}

export interface ShownFiles {
  /** The folder's context, without any attribute value, line or target that readers are not shown. */
  readonly context: Context;
  readonly others: readonly OtherFile[];
  /** The text files that are left out because a target did not name them exactly, and was only guessed to mean them. */
  readonly guesses: Secrecy["guesses"];
}

/** A build file is published only as an excerpt. One that a document would show whole is left out, with a warning. */
export async function shownFiles(folder: PublishedFolder, warn: (message: string) => void): Promise<ShownFiles> {
  const { files, isBuildFile } = folder;
  const { context, secrecy } = folder.context.forPublishing();
  const linked = new Set<string>();
  for (const { resolutions } of context.pages.all.flatMap(({ inclusions }) => inclusions))
    for (const { destination } of resolutions) if (destination) linked.add(destination.path);

  const mentioned = mentionedNames(context);
  // An entry without a value has only its name to give away.
  const isPublic: EntryTest = (name, attribute) =>
    RENDER_SETTINGS.includes(name) || (secrecy.isPublic(name, attribute) && (!!attribute.value || mentioned.has(name)));

  const others: OtherFile[] = [];
  for (const { path, isDocument } of context.files.values()) {
    const evaluations = unique(context.pages.inclusionsOf(path).map(({ evaluation }) => evaluation));
    const bytes = files.get(path);
    if (isDocument || !bytes || (evaluations.length === 0 && !linked.has(path))) continue;
    const text = evaluations.length > 0 ? await decodeText(bytes) : undefined;
    const excerpt = text === undefined || linked.has(path) ? text : excerptOf(text, evaluations, isPublic);
    const isTakenWhole = linked.has(path) || evaluations.some(({ lines }) => lines === null) || excerpt === text;
    if (isBuildFile(path) && isTakenWhole)
      warn(`Left out ${path}: a build file is not published whole. Include its lines by tag.`);
    else if (excerpt !== text)
      others.push({ path, kind: "excerpt", text: excerpt, bytes: new TextEncoder().encode(excerpt) });
    else if (isImageName(path)) others.push({ path, kind: "image", text, bytes });
    else others.push({ path, kind: linked.has(path) ? "attachment" : "included", text, bytes });
  }
  const guesses = new Map(secrecy.guesses.map((guess) => [JSON.stringify(guess), guess]));
  return { context, others, guesses: [...guesses.values()] };
}

/** Returns the names of the attributes that any file refers to or tests. */
function mentionedNames({ files }: Context): Set<string> {
  const names = new Set<string>();
  for (const { outline } of files.values()) {
    for (const event of outline?.events ?? []) {
      if (event.kind === "use") names.add(event.name);
      else if (event.kind === "entry") for (const { name } of referencesIn(event.value ?? "")) names.add(name);
      else if ("condition" in event) for (const name of event.condition.split(/[,+{}]/)) names.add(name);
    }
  }
  return names;
}
