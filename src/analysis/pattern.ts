// Reproduces the tokens of Lucene's PatternTokenizer for "a project name, or else \b\w+", in Java 17's regex dialect.
// There \w is ASCII, but \b knows the letters of every script, so "naïve" gives just "na".

import { matchEnd } from "../util/offsets.ts";
import type { Analyzer, ProjectSettings, WordSink } from "./analyzer.ts";
import { asWritten } from "./as-written.ts";
import { mentionFinder } from "./project-mentions.ts";
import { projectSettingsKey } from "./project-settings.ts";
import { foldName } from "./projects.ts";

const IS_WORD_CHARACTER = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));
const AFTER_LETTER = /(?<=[\p{L}\p{Nd}]\p{Mn}*)/uy;

function isWordCharacter(code: number): boolean {
  return code < 128 && IS_WORD_CHARACTER[code] === 1;
}

function continuesWord(text: string, at: number): boolean {
  return text.charCodeAt(at - 1) >= 128 && matchEnd(AFTER_LETTER, text, at) >= 0;
}

function splitWords(text: string, start: number, end: number, sink: WordSink): void {
  for (let at = start; at < end; at++) {
    const wordStart = at;
    while (at < end && isWordCharacter(text.charCodeAt(at))) at++;
    if (at > wordStart && (wordStart === start || !continuesWord(text, wordStart))) sink.word(text, wordStart, at);
  }
}

export function createPatternAnalyzer(settings: ProjectSettings): Analyzer {
  const findMentions = mentionFinder(settings);
  const analyzer = asWritten({
    key: `pattern:${projectSettingsKey({ ...settings, shortNames: false })}`,
    fold: foldName,
    split(text, start, end, sink) {
      let done = start;
      for (const mention of findMentions(text.slice(start, end)).filter(({ isExcluded }) => !isExcluded)) {
        splitWords(text, done, start + mention.start, sink);
        done = start + mention.end;
        sink.word(text, start + mention.start, done);
      }
      splitWords(text, done, end, sink);
    },
  });
  return { ...analyzer, splitsByCase: true };
}
