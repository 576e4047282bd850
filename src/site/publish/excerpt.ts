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

// A withheld line cannot simply be blanked, since a blank line ends a paragraph. It is replaced by one of these
// placeholders, which Asciidoctor treats as it treated the original.
const FOR_CONDITIONAL = "endif::[]";
const FOR_COMMENT_OR_ENTRY = "//";
const FOR_TEXT_IN_COMMENT = "…";

/**
 * Returns a file's text with only the lines that readers are shown, each at its original line number. Tag directives are
 * kept without the rest of their lines, so that includes by tag still work in a download of the site.
 */
export function excerptOf(text: string, evaluations: readonly FileEvaluation[], isPublic: EntryTest): string {
  const { path, outline } = evaluations[0].file;
  const index = new LineIndex(text);
  // Conditionals have already been evaluated, so they are removed. A line that holds nothing else becomes null.
  const lines = Array.from({ length: index.count }, (_, at): string | null => index.textOf(at + 1));
  for (const directive of hasDirectives(path) ? directivesIn(text) : [])
    if (directive.kind !== "include")
      lines[index.lineOf(directive.start) - 1] = guardsOneLine(directive) ? directive.content : null;

  const shown = new Map<number, string>();
  const placeholders = new Map<number, string>();
  for (const evaluation of evaluations) {
    const taken: number[] = [];
    for (const line of index.linesIn(evaluation.shownLines)) {
      if (lines[line - 1] === null) placeholders.set(line, FOR_CONDITIONAL);
      else taken.push(line);
    }
    const texts = taken.map((line) => lines[line - 1] ?? "");
    const entries = new Set(evaluation.entries.flatMap(([line, name, value]) => (isPublic(name, value) ? line : [])));
    const unseen = evaluation.setting === "text" ? placeholdersFor(texts, (at) => entries.has(taken[at])) : [];
    for (const [at, line] of taken.entries()) (unseen[at] ? placeholders : shown).set(line, unseen[at] ?? texts[at]);
  }

  const skipped = joinRanges(evaluations.flatMap((evaluation) => evaluation.skipped.map((branch) => branch.lines)));
  for (const line of index.linesIn(skipped)) if (!placeholders.has(line)) placeholders.set(line, FOR_CONDITIONAL);

  const asked = new Set(evaluations.flatMap(({ selection }) => selection?.tags ?? []));
  const numbers = new Map<string, number>();
  for (const [line, edge, name] of outline?.tags ?? []) {
    // A tag that no document includes is renamed, since even its name may be private.
    numbers.set(name, numbers.get(name) ?? numbers.size);
    const tag = `${edge}::${asked.has(name) ? name : `unpublished-${numbers.get(name)}`}[]`;
    const placeholder = placeholders.get(line);
    if (placeholder !== FOR_CONDITIONAL || asked.has(name))
      placeholders.set(line, placeholder === undefined ? tag : `${FOR_COMMENT_OR_ENTRY} ${tag}`);
  }
  const excerpt = lines.map((_, at) => shown.get(at + 1) ?? placeholders.get(at + 1) ?? "");
  return excerpt.join("\n") + (text.endsWith("\n") ? "\n" : "");
}

/** Returns, by index, a placeholder for each line that is a comment or a private attribute entry, and else undefined. */
function placeholdersFor(lines: readonly string[], isPublicEntry: (at: number) => boolean): (string | undefined)[] {
  const index = new LineIndex(lines.join("\n"));
  const { parts, entries } = readStructure(index.text, 0, [], new Set());
  const indexesOf = ({ start, end }: { start: number; end: number }) => {
    const first = index.lineOf(start) - 1;
    return Array.from({ length: index.lineOf(end) - first }, (_, at) => first + at);
  };
  const indexesIn = (kind: string) => new Set(parts.filter((part) => part.kind === kind).flatMap(indexesOf));
  const [comments, listings] = [indexesIn("comment"), indexesIn("verbatim")];
  const hidden = new Set(entries.filter(({ start }) => !isPublicEntry(index.lineOf(start) - 1)).flatMap(indexesOf));
  return lines.map((line, at) => {
    if (hidden.has(at)) return FOR_COMMENT_OR_ENTRY;
    if (listings.has(at) || /^(?:\/{4,}|--|)\s*$/.test(line)) return undefined;
    // A comment line may also stand within a paragraph or a table.
    if (isComment(line, 0)) return FOR_COMMENT_OR_ENTRY;
    return comments.has(at) ? FOR_TEXT_IN_COMMENT : undefined;
  });
}
