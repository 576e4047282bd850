// A probe is an invisible, numbered sentinel that travels through Asciidoctor inside a word, and so tells where that
// word went in the HTML. It sits after the word's first character, away from the markup around the word.

import { DIRECTIVE_START } from "../asciidoc/directives.ts";
import { hasDirectives } from "../asciidoc/files.ts";
import type { Highlight } from "../search/snippets/highlights.ts";
import type { ConditionalBranch } from "./conditional-text.ts";
import type { PageMatch } from "./page-matches.ts";
import type { ShownFile } from "./page-source.ts";
import { probeSentinel } from "./sentinels.ts";

/** A range of a file to find in the HTML: all words of a match, or the start of a conditional branch. */
export interface ProbeTarget extends Highlight {
  readonly marks: PageMatch | ConditionalBranch;
}

export interface Probe {
  readonly target: ProbeTarget;
  /** The text of the file, and the offset in it at which the probe was put. */
  readonly source: string;
  readonly offset: number;
  /** An attribute reference or an entity becomes other text, so it has a probe on each side. */
  readonly kind: "word" | "before" | "after";
}

/** A branch's first word may be markup that the HTML drops, so the first word of this many lines gets a probe. */
const PROBED_LINES_PER_BRANCH = 3;
const WORD = /(\{[\w-]+\}|&#?\w+;)|[\p{L}\p{N}][\p{L}\p{N}\p{M}]*|\p{Extended_Pictographic}|\p{Regional_Indicator}/gu;
const VERBATIM_DELIMITER = /^(?:-{4,}|\.{4,}|\+{4,}|\/{4,})$|^```/;
const UNDERLINE = /^([-=~^+])\1+$/;
const DIRECTIVE = new RegExp(String.raw`^(?:${DIRECTIVE_START}|include-code::).*\]$`);
/** Matches the start of a line of prose that is markup, and that a probe inside it would turn into plain text. */
const LINE_MARKUP = new RegExp(
  [
    String.raw`^\[(?:quote|verse) *,`,
    String.raw`^\[.*\]$`,
    "^:(?:doctitle|title):",
    String.raw`^:!?\w[\w-]*!?:(?: .*|$)`,
    String.raw`^(?:image|video|audio|toc)::[^[]*\[`,
    "^(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION): ",
    String.raw`^ *(?:\d+\.|[a-zA-Z]\.|<\d+>) `,
  ].join("|"),
);
const MACRO_NAME = /^(?:https?|link|xref|mailto|image|icon|footnote|kbd|btn|menu|pass|stem|latexmath):[^\s[]*\[/;
const CELL_STYLE = /^[\d.+*<>^]*[adehlms]?\|/;
/** The index has the title of the target in place of such an xref, so a match in that title covers all of the xref. */
const XREF_WITHOUT_TEXT = /^(?:<<[^\s,<>]+>>|xref:[^\s[]+\[\])$/;
const LOOK_AROUND = 200;

/** Returns the text of a file with probes in its targets, and appends those probes to `probes`. */
export function insertProbes(file: ShownFile, targets: readonly ProbeTarget[], probes: Probe[]): string {
  const source = file.source.text;
  const isAsciiDoc = hasDirectives(file.path);
  const lines = source.split("\n");
  const waiting = targets.toSorted((a, b) => b.start - a.start);
  const probedLines = new Map<ProbeTarget, number>();
  let active: ProbeTarget[] = [];
  let delimiter: string | null = null;
  let underlineGrowth: number | null = null;
  let lineStart = 0;

  const probed = lines.map((line, number) => {
    const start = lineStart;
    lineStart += line.length + 1;
    const trimmed = line.trimEnd();
    if (underlineGrowth !== null) {
      // An underline must stay as long as its title.
      const underline = trimmed + trimmed[0].repeat(underlineGrowth);
      underlineGrowth = null;
      return underline;
    }
    if (delimiter === null ? VERBATIM_DELIMITER.test(trimmed) : trimmed === delimiter) {
      delimiter = delimiter === null ? trimmed.replace(/^```.*/, "```") : null;
      return line;
    }

    const isProse = isAsciiDoc && delimiter === null;
    const markupEnd = markupLength(trimmed, isProse);
    while ((waiting.at(-1)?.start ?? Infinity) < lineStart) active.push(...waiting.splice(-1));
    active = active.filter((target) => target.end > start && probedLines.get(target) !== PROBED_LINES_PER_BRANCH);
    const inLine = active.flatMap((target) => {
      const from = Math.max(target.start - start, markupEnd);
      let found = [...places(line, from, target.end - start, target.field, isProse)];
      if ("condition" in target.marks && found.length > 0) {
        found = found.slice(0, found[0][1] === "word" ? 1 : 2);
        probedLines.set(target, (probedLines.get(target) ?? 0) + 1);
      }
      return found.map(([column, kind]): Probe => ({ target, source, offset: start + column, kind }));
    });
    let output = "";
    let copied = 0;
    for (const probe of inLine.sort((a, b) => a.offset - b.offset)) {
      output += line.slice(copied, probe.offset - start) + probeSentinel(probes.push(probe) - 1);
      copied = probe.offset - start;
    }
    if (isProse && isUnderlined(trimmed, lines[number - 1], lines[number + 1]))
      underlineGrowth = output.length - copied;
    return output + line.slice(copied);
  });
  return probed.join("\n");
}

function markupLength(line: string, isProse: boolean): number {
  if (DIRECTIVE.test(line)) return /^ifn?def::[^[]*\[(?!:|include::)/.exec(line)?.[0].length ?? line.length;
  return isProse ? (LINE_MARKUP.exec(line)?.[0].length ?? 0) : 0;
}

function isUnderlined(line: string, above = "", below = ""): boolean {
  const underline = below.trimEnd();
  return (
    Math.abs(underline.length - line.length) < 2 &&
    UNDERLINE.test(underline) &&
    /^(?![.[/]).*[\p{L}\p{N}]/u.test(line) &&
    /^(?:\s*$|[[/:])/.test(above)
  );
}

function* places(
  line: string,
  from: number,
  to: number,
  field: string,
  isProse: boolean,
): Generator<[column: number, kind: Probe["kind"]]> {
  if (isProse && field !== "link" && field !== "content" && XREF_WITHOUT_TEXT.test(line.slice(from, to))) {
    yield [from, "before"];
    yield [Math.min(to, line.length), "after"];
    return;
  }
  for (const word of line.slice(from, to).matchAll(WORD)) {
    const start = from + word.index;
    const ahead = line.slice(start, start + LOOK_AROUND);
    if (word[1] !== undefined) {
      const isLinkTarget = isProse && /^\{[^\s[]*\[/.test(ahead);
      if (isLinkTarget) continue;
      yield [start, "before"];
      yield [start + word[0].length, "after"];
    } else if (!isProse || !isMarkupWord(line.slice(Math.max(0, start - LOOK_AROUND), start), ahead, field)) {
      yield [start + String.fromCodePoint(word[0].codePointAt(0) ?? 0).length, "word"];
    }
  }
}

function isMarkupWord(behind: string, ahead: string, field: string): boolean {
  if (MACRO_NAME.test(ahead)) return true;
  // Only the analyzers that index the file as written match the rest.
  if (field !== "content") return false;
  const isAttributeName = /\{[\w-]*$/.test(behind) && /^[\w-]+\}/.test(ahead);
  return isAttributeName || (CELL_STYLE.test(ahead) && /(?:^|\s)[\d.+*<>^]*$/.test(behind));
}
