import type { DocumentInputs, IncludedFile } from "./document.ts";
import { selectLines } from "./select-lines.ts";

/** One document takes at most this many characters from the files that it includes. */
const MAX_INCLUDED_CHARACTERS = 2_000_000;

/** The `includedTexts` of a document. `read` gives a file's decoded text, or undefined when it cannot be had. */
export async function readIncludedTexts(
  { included = [] }: DocumentInputs,
  read: (file: IncludedFile) => Promise<string | undefined> | string | undefined,
): Promise<string[]> {
  const texts: string[] = [];
  let left = MAX_INCLUDED_CHARACTERS;
  for (const file of included) {
    const whole = left > 0 ? ((await read(file)) ?? "") : "";
    const text = whole.includes("\0") ? "" : selectLines(whole, file.selection).lines.join("\n").slice(0, left);
    left -= text.length;
    texts.push(text);
  }
  return texts;
}
