// Formats the text and the outline of a section for `show`, `search --full` and the assistant's tools.

import type { Context } from "../context/context.ts";
import { builtText, type PagePart } from "../render/built-text.ts";
import type { Row } from "../search/answer.ts";
import { formatNumber, plural } from "../util/format.ts";
import { CommandError } from "./command-error.ts";
import type { FolderFiles } from "./folder-files.ts";
import { formatTarget, partWithId, sectionsWithin } from "./targets.ts";

/** A section's text is cut after this many characters, which is about 3,000 tokens for a language model. */
export const MAX_TEXT_LENGTH = 12_000;
const MAX_OUTLINE_ENTRIES = 60;

/** Returns a part's text from the character `from` on. A text that is cut ends with the ways to read on. */
export async function sectionText(part: PagePart, files: FolderFiles, from = 0): Promise<string> {
  const end = from + MAX_TEXT_LENGTH;
  const { text, isWhole } = await builtText(part, (path) => files.text(path), end);
  if (from > 0 && from >= text.length)
    throw new CommandError(`The text has only ${plural(text.length, "character")}, so nothing starts at ${from}.`);
  const isLeftOut = part.section?.heading?.isSkipped || !part.inclusion.isShown;
  const note = isLeftOut ? "[The build leaves this text out, as it stands in a conditional that fails.]\n\n" : "";
  if (isWhole && text.length <= end) return note + text.slice(from);
  const lineEnd = text.lastIndexOf("\n", end);
  const cut = lineEnd > from ? lineEnd + 1 : end;
  const outline = outlineOf(part);
  return [
    `${note}${text.slice(from, cut).trimEnd()}\n`,
    `[Cut at the limit of ${formatNumber(MAX_TEXT_LENGTH)} characters. The text goes on from ${cut}.]`,
    ...(outline.length > 0 ? ["Its sections:", ...outline] : []),
  ].join("\n");
}

/** Lists the sections within a part, each with its target. If they are many, the deepest levels are left out. */
export function outlineOf(part: PagePart): string[] {
  const all = sectionsWithin(part);
  const levels = [...new Set(all.map(({ level }) => level))].sort((a, b) => a - b);
  const downTo = (deepest: number) => all.filter(({ level }) => level <= deepest);
  const shown = downTo(levels.findLast((level) => downTo(level).length <= MAX_OUTLINE_ENTRIES) ?? levels[0]);
  const lines = shown.map(({ level, title, id, inclusion }) => {
    const target = formatTarget((inclusion ?? part.inclusion).evaluation.file.path, id);
    return `${"  ".repeat(levels.indexOf(level))}- ${title}: ${target}`;
  });
  return shown.length < all.length ? [...lines, `(and ${plural(all.length - shown.length, "deeper section")})`] : lines;
}

/** Finds a result's section in the page that the row names. */
export function partOfRow(context: Context, { path, page, id, line }: Row): PagePart {
  const all = context.pages.inclusionsOf(path);
  const inPage = all.filter((each) => each.page.path === page);
  const hasHeading = ({ heading, id: own }: NonNullable<PagePart["section"]>) => heading?.line === line && own === id;
  const inclusion = inPage.find(({ sections }) => sections.some(hasHeading)) ?? inPage.at(0) ?? all[0];
  const section = inclusion.sections.find(hasHeading);
  if (section?.parent) return { inclusion, section };
  return (id !== null && partWithId(inclusion, id)) || { inclusion, section: null };
}
