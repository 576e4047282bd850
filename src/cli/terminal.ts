// The one way to standard output and standard error. Documents and their names are untrusted text, which can hold
// escape sequences that a terminal obeys, overrides that reorder a line, and commands that a CI runner obeys.
// `Terminal` disarms all three in whatever it writes, so no command has to.

import type { Writable } from "node:stream";
import type { MarkedText } from "../search/answer.ts";
import { batchesOf } from "../util/lists.ts";
import { progressOn } from "./progress.ts";

const WRITTEN_AT_ONCE = 1 << 16;

/** Matches control characters except the tab, the Unicode line separators, and bidirectional overrides and isolates. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes start with the escape character.
const LINE_BREAK_OR_COLOUR = /(\n|\x1b\[(?:0|1|2|35|1;31)m)/;

/**
 * GitHub's runner obeys `::` at the start of a line and `##[` anywhere. Both patterns match the place at which a
 * backslash disarms the command, and allow for invisible characters, which the runner's comparisons may ignore.
 */
const WORKFLOW_COMMAND = /^([\s\p{Cf}]*?)(?=:\p{Cf}*:)|(#\p{Cf}*#)(?=\p{Cf}*\[)/gu;

/** Makes a text safe to show within one line. */
function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (/[\r\n]/.test(character) ? " " : "\ufffd"));
}

/** Escapes everything in a JSON text that `Terminal` would otherwise replace, so that the data stays exact. */
export function printableJson(json: string): string {
  return json.replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=\p{Cf}*\[)/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

const CODES = { match: "1;31", path: "35", title: "1", faint: "2" };

/** Makes text printable, and colours it. */
export type Paint = (text: string, style?: keyof typeof CODES) => string;

export function paintFor({ isTTY }: { isTTY?: boolean }, { NO_COLOR, TERM }: NodeJS.ProcessEnv): Paint {
  const hasColour = isTTY && !NO_COLOR && TERM !== "dumb";
  return (text, style) =>
    hasColour && style && text !== "" ? `\x1b[${CODES[style]}m${printable(text)}\x1b[0m` : printable(text);
}

/** Makes a text printable without losing its line breaks. The result ends with one. */
export function paintLines(paint: Paint, text: string): string {
  return text.replace(/[^\n]+/g, (line) => paint(line)).concat("\n");
}

export function paintMarked(paint: Paint, { text, marks }: MarkedText, style?: keyof typeof CODES): string {
  let painted = "";
  let done = 0;
  for (const { start, end } of marks) {
    painted += paint(text.slice(done, start), style) + paint(text.slice(Math.max(done, start), end), "match");
    done = Math.max(done, end);
  }
  return painted + paint(text.slice(done), style);
}

/** A message that GitHub shows on a line of a pull request. */
export interface Annotation {
  readonly level: "error" | "warning";
  /** The path from the top of the repository. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** What a command has found, for `Terminal.write`. */
export interface Output {
  readonly status: 0 | 1;
  /** The text for standard output. A piece does not end in the middle of a line of untrusted text. */
  readonly pieces: Iterable<string>;
  /** Annotations are written after the pieces, and only under GitHub Actions. */
  readonly annotations?: readonly Annotation[];
  /** Lines for standard error, which are written last. */
  readonly notes: readonly string[];
}

type Stream = Writable & { readonly isTTY?: boolean };

export class Terminal {
  readonly paint: Paint;
  readonly progress: ReturnType<typeof progressOn>;
  private readonly isOnGitHub: boolean;

  constructor(
    private readonly stdout: Stream,
    private readonly stderr: Stream,
    env: NodeJS.ProcessEnv,
  ) {
    this.paint = paintFor(stdout, env);
    this.progress = progressOn(stderr);
    this.isOnGitHub = env.GITHUB_ACTIONS === "true";
  }

  /** Writes one or more lines to standard output. */
  print(text: string): void {
    this.progress.clear();
    this.stdout.write(this.guard(`${text}\n`));
  }

  /** Writes one line to standard error. */
  note(text: string): void {
    this.progress.clear();
    this.stderr.write(this.guard(`${printable(text)}\n`));
  }

  /** Writes a command's output. The notes are left out if standard output fails, as when `head` closes the pipe. */
  write({ pieces, annotations = [], notes }: Output): void {
    this.progress.clear();
    const sized = Array.from(pieces, (text) => ({ text, size: text.length }));
    for (const batch of batchesOf(sized, WRITTEN_AT_ONCE))
      this.stdout.write(this.guard(batch.map(({ text }) => text).join("")));
    const commands = this.isOnGitHub ? annotations.map((each) => this.workflowCommand(each)) : [];
    this.stdout.write(commands.join(""), (error) => {
      for (const note of error ? [] : notes) this.note(note);
    });
  }

  /** Keeps line breaks, and on a terminal the colours of `paint`. */
  private guard(text: string): string {
    const parts = text.replaceAll("\r\n", "\n").split(this.stdout.isTTY ? LINE_BREAK_OR_COLOUR : /(\n)/);
    return parts.map((part, at) => (at % 2 === 1 ? part : this.guardLine(part))).join("");
  }

  private guardLine(line: string): string {
    return this.isOnGitHub ? printable(line).replace(WORKFLOW_COMMAND, "$1$2\\") : printable(line);
  }

  private workflowCommand({ level, file, line, column, message }: Annotation): string {
    const encoded = (text: string, reserved: RegExp) => this.guardLine(text).replace(reserved, encodeURIComponent);
    return `::${level} file=${encoded(file, /[%:,]/g)},line=${line},col=${column}::${encoded(message, /%/g)}\n`;
  }
}
