// What the command writes. Documents and their names may hold control characters, which a terminal would obey.

import type { MarkedText } from "../search/answer.ts";

export function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, (character) => (/[\r\n]/.test(character) ? " " : "\ufffd"));
}

/** `JSON.stringify` leaves these control characters as they are. */
export function printableJson(json: string): string {
  return json.replace(/[\x7f-\x9f]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}

const CODES = { match: "1;31", path: "35", title: "1", faint: "2" };

/** Makes text printable, and colours it. */
export type Paint = (text: string, style?: keyof typeof CODES) => string;

export function paintFor({ isTTY }: { isTTY?: boolean }, { NO_COLOR, TERM }: NodeJS.ProcessEnv): Paint {
  const hasColour = isTTY && !NO_COLOR && TERM !== "dumb";
  return (text, style) =>
    hasColour && style && text !== "" ? `\x1b[${CODES[style]}m${printable(text)}\x1b[0m` : printable(text);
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

/** What a command has found, for `main` to write. */
export interface Output {
  readonly status: 0 | 1;
  readonly pieces: Iterable<string>;
  /** For stderr, after the rest. */
  readonly notes: readonly string[];
}
