import { directivesIn, guardsOneLine } from "../../asciidoc/directives.ts";
import { hasDirectives } from "../../asciidoc/files.ts";
import { joinRanges } from "../../asciidoc/select-lines.ts";
import { readStructure } from "../../asciidoc/structure/blocks.ts";
import { isComment } from "../../asciidoc/structure/lines.ts";
import type { Attribute } from "../../context/attributes.ts";
import type { FileEvaluation } from "../../context/file-evaluation.ts";
import { LineIndex } from "../../util/line-index.ts";

/** Whether an attribute entry may be published. */
export type EntryTest = (name: string, attribute: Attribute) => boolean;

// A blank line would end a paragraph, so what is kept back leaves a line that Asciidoctor treats as it treated that one.
const FOR_CONDITIONAL = "endif::[]";
const FOR_COMMENT_OR_ENTRY = "//";
const FOR_TEXT_IN_COMMENT = "…";

/**
 * A file with only the lines that its evaluations show, each in its place. Its tag lines stay, bare, so that a download of
 * the site still has the tags that its documents ask for.
 */
export function excerptOf(text: string, evaluations: readonly FileEvaluation[], isPublic: EntryTest): string {
  const { path, outline } = evaluations[0].file;
  const index = new LineIndex(text);
  // The context has decided the conditionals. Null for a line that holds nothing else.
  const lines = Array.from({ length: index.count }, (_, at): string | null =>
    text.slice(index.startOf(at + 1), index.endOf(at + 1)),
  );
  for (const directive of hasDirectives(path) ? directivesIn(text) : [])
    if (directive.kind !== "include")
      lines[index.lineOf(directive.start) - 1] = guardsOneLine(directive) ? directive.content : null;

  const shown = new Map<number, string>();
  const standIns = new Map<number, string>();
  for (const evaluation of evaluations) {
    const taken: number[] = [];
    for (const [first, last] of evaluation.shownLines) {
      for (let line = first; line <= Math.min(last, index.count); line++) {
        if (lines[line - 1] === null) standIns.set(line, FOR_CONDITIONAL);
        else taken.push(line);
      }
    }
    const texts = taken.map((line) => lines[line - 1] ?? "");
    const entries = new Set(evaluation.entries.flatMap(([line, name, value]) => (isPublic(name, value) ? line : [])));
    const unseen = evaluation.setting === "text" ? unseenLines(texts, (at) => entries.has(taken[at])) : [];
    for (const [at, line] of taken.entries()) (unseen[at] ? standIns : shown).set(line, unseen[at] ?? texts[at]);
  }

  const skipped = joinRanges(evaluations.flatMap((evaluation) => evaluation.skipped.map((branch) => branch.lines)));
  for (const [first, last] of skipped)
    for (let line = first; line <= Math.min(last, index.count); line++)
      if (!standIns.has(line)) standIns.set(line, FOR_CONDITIONAL);

  const asked = new Set(evaluations.flatMap(({ selection }) => selection?.tags ?? []));
  const numbers = new Map<string, number>();
  for (const [line, edge, name] of outline?.tags ?? []) {
    // Even the name of a tag that no document asks for stays behind.
    numbers.set(name, numbers.get(name) ?? numbers.size);
    const tag = `${edge}::${asked.has(name) ? name : `unpublished-${numbers.get(name)}`}[]`;
    const standIn = standIns.get(line);
    if (standIn !== FOR_CONDITIONAL || asked.has(name))
      standIns.set(line, standIn === undefined ? tag : `${FOR_COMMENT_OR_ENTRY} ${tag}`);
  }
  const excerpt = lines.map((_, at) => shown.get(at + 1) ?? standIns.get(at + 1) ?? "");
  return excerpt.join("\n") + (text.endsWith("\n") ? "\n" : "");
}

/** Read as AsciiDoc, lines do not show their comments or their entries. By place: what stands in for such a line. */
function unseenLines(lines: readonly string[], isPublicEntry: (at: number) => boolean): (string | undefined)[] {
  const index = new LineIndex(lines.join("\n"));
  const { parts, entries } = readStructure(index.text, 0, [], new Set());
  const placesOf = ({ start, end }: { start: number; end: number }) => {
    const first = index.lineOf(start) - 1;
    return Array.from({ length: index.lineOf(end) - first }, (_, at) => first + at);
  };
  const placesIn = (kind: string) => new Set(parts.filter((part) => part.kind === kind).flatMap(placesOf));
  const [comments, listings] = [placesIn("comment"), placesIn("verbatim")];
  const hidden = new Set(entries.filter(({ start }) => !isPublicEntry(index.lineOf(start) - 1)).flatMap(placesOf));
  return lines.map((line, at) => {
    if (hidden.has(at)) return FOR_COMMENT_OR_ENTRY;
    if (listings.has(at) || /^(?:\/{4,}|--|)\s*$/.test(line)) return undefined;
    // A comment line may also stand within a paragraph or a table.
    if (isComment(line, 0)) return FOR_COMMENT_OR_ENTRY;
    return comments.has(at) ? FOR_TEXT_IN_COMMENT : undefined;
  });
}
