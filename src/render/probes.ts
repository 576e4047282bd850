// Asciidoctor keeps no offsets, so a second, hidden rendering finds out where the matches went: its source has a
// numbered probe in each matched word. A probe sits after the word's first character, away from the markup around it.

import { DIRECTIVE_START } from "../asciidoc/directives.ts";
import type { Stop } from "../search/snippets/stops.ts";
import { probeSign } from "./signs.ts";

export interface Probe {
  readonly stop: number;
  /** The source offset at which it was put. */
  readonly offset: number;
  /** An attribute reference or an entity becomes other text, so it has a probe on each side. */
  readonly kind: "word" | "before" | "after";
}

const WORD = /(\{[\w-]+\}|&#?\w+;)|[\p{L}\p{N}][\p{L}\p{N}\p{M}]*|\p{Extended_Pictographic}|\p{Regional_Indicator}/gu;
const VERBATIM_DELIMITER = /^(?:-{4,}|\.{4,}|\+{4,}|\/{4,})$|^```/;
const UNDERLINE = /^([-=~^+])\1+$/;
const DIRECTIVE = new RegExp(String.raw`^(?:${DIRECTIVE_START}|include-code::).*\]$`);
/** The part of a line of prose that is markup, and would stop being so with a probe in it. */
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
const LOOK_AROUND = 200;

export function insertProbes(source: string, stops: readonly Stop[]): { text: string; probes: Probe[] } {
  const probes: Probe[] = [];
  const lines = source.split("\n");
  let delimiter: string | null = null;
  let underlineGrowth: number | null = null;
  let lineStart = 0;
  let firstStop = 0;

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

    const isProse = delimiter === null;
    const markupEnd = markupLength(trimmed, isProse);
    let output = "";
    let copied = 0;
    while (firstStop < stops.length && stops[firstStop].end <= start) firstStop++;
    for (let stop = firstStop; stop < stops.length && stops[stop].start < lineStart; stop++) {
      const from = Math.max(stops[stop].start - start, markupEnd);
      for (const [column, kind] of places(line, from, stops[stop].end - start, stops[stop].field, isProse)) {
        output += line.slice(copied, column) + probeSign(probes.length);
        copied = column;
        probes.push({ stop, offset: start + column, kind });
      }
    }
    if (isProse && isUnderlined(trimmed, lines[number - 1], lines[number + 1]))
      underlineGrowth = output.length - copied;
    return output + line.slice(copied);
  });
  return { text: probed.join("\n"), probes };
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
