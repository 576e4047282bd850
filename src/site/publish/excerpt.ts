import { directivesIn, guardsOneLine } from "../../asciidoc/directives.ts";
import { hasDirectives } from "../../asciidoc/files.ts";
import { joinRanges } from "../../asciidoc/select-lines.ts";
import { readStructure } from "../../asciidoc/structure/blocks.ts";
import { isComment } from "../../asciidoc/structure/lines.ts";
import { RENDER_SETTINGS } from "../../context/attributes.ts";
import type { Reading } from "../../context/reading.ts";
import type { Secrecy } from "../../context/secrecy.ts";
import { hasLine } from "../../text/sections.ts";
import { LineIndex } from "../../util/line-index.ts";

/**
 * A file with only the lines that its readings show, each in its place. Its tag lines stay, bare, so that a download of
 * the site still has the tags that its documents ask for.
 */
export function excerptOf(text: string, readings: readonly Reading[], secrecy: Secrecy): string {
  const index = new LineIndex(text);
  const linesOf = (chosen: readonly Reading[]) => joinRanges(chosen.flatMap(({ shownLines }) => shownLines));
  const asText = readings.filter(({ setting }) => setting === "text");
  const [inListings, inText] = [linesOf(readings.filter(({ setting }) => setting !== "text")), linesOf(asText)];
  const unseen = asText.length > 0 ? unseenLines(index, asText, secrecy) : new Map<number, string>();
  const followed = hasDirectives(readings[0].file.path) ? directivesIn(text) : [];
  // The context has decided the conditionals, and the reader drops their lines.
  const conditionals = new Map(
    followed.flatMap((each) => (each.kind === "include" ? [] : [[index.lineOf(each.start), each]])),
  );
  const excerpt = Array.from({ length: index.count }, (_, at) => {
    const line = at + 1;
    if (!hasLine(inListings, line) && !hasLine(inText, line)) return "";
    const conditional = conditionals.get(line);
    const standIn = hasLine(inListings, line) ? undefined : unseen.get(line);
    if (conditional && standIn === undefined) return guardsOneLine(conditional) ? conditional.content : "endif::[]";
    return standIn ?? text.slice(index.startOf(line), index.endOf(line));
  });

  const asked = new Set(readings.flatMap(({ selection }) => selection?.tags ?? []));
  const numbers = new Map<string, number>();
  for (const [line, edge, name] of readings[0].file.outline?.tags ?? []) {
    // Even the name of a tag that no document asks for stays behind.
    numbers.set(name, numbers.get(name) ?? numbers.size);
    excerpt[line - 1] ||= `${edge}::${asked.has(name) ? name : `unpublished-${numbers.get(name)}`}[]`;
  }
  return excerpt.join("\n") + (text.endsWith("\n") ? "\n" : "");
}

/** Read as AsciiDoc, a file does not show its comments or its entries. By line: what stands in for it. */
function unseenLines(index: LineIndex, readings: readonly Reading[], secrecy: Secrecy): Map<number, string> {
  const { parts, entries } = readStructure(index.text, 0, [], new Set());
  const isShown = ([, name, attribute]: Reading["entries"][number]) =>
    secrecy.isPublic(attribute) || RENDER_SETTINGS.includes(name);
  const shownEntries = new Set(readings.flatMap((reading) => reading.entries.filter(isShown).map(([line]) => line)));
  const spans = [
    ...parts.filter(({ kind }) => kind === "comment"),
    ...entries.filter(({ start }) => !shownEntries.has(index.lineOf(start))),
  ];
  const unseen = new Map<number, string>();
  for (const { start, end } of spans)
    for (let line = index.lineOf(start); line <= index.lineOf(end); line++) unseen.set(line, "//");
  // A comment line may also stand within a paragraph or a table.
  const listings = joinRanges(
    parts.flatMap(({ kind, start, end }) =>
      kind === "verbatim" ? [[index.lineOf(start), index.lineOf(end)] as const] : [],
    ),
  );
  for (let line = 1; line <= index.count; line++)
    if (isComment(index.text, index.startOf(line)) && !hasLine(listings, line)) unseen.set(line, "//");
  return unseen;
}
