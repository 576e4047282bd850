// Finds the words and phrases of a query that belong to the project file's synonym groups.
//
// Members are keyed without case, accents, spaces and inner hyphens. So `sign-in` finds the member "sign in", and a
// Japanese member is found however the query was split into words. A lookup costs a few map accesses for each typed
// word, whatever the number of groups.

import { fold } from "../../analysis/fold.ts";
import { inflections } from "../../analysis/inflections.ts";
import { append } from "../../util/lists.ts";
import { cached } from "../../util/memoize.ts";
import type { SynonymGroups } from "../request.ts";
import type { TypedWord } from "./compounds.ts";
import { englishForms } from "./half-typed.ts";

const MAX_PHRASE_WORDS = 8;
/** Fewer letters start too many members to tell which one is being typed. */
const SHORTEST_COMPLETED = 3;
/** A half-typed word is taken for at most this many members, the shortest first. */
const MAX_COMPLETIONS = 5;

interface Member {
  /** The word or phrase as it is written in the project file. */
  readonly text: string;
  readonly key: string;
  readonly wordCount: number;
  readonly group: readonly string[];
}

/** Says that the query's words from `start` up to `end`, which is exclusive, are a member of a group. */
export interface SynonymMatch {
  readonly start: number;
  readonly end: number;
  readonly member: Member;
  /** True if the last of the words is only the start of the member's last word. */
  readonly isHalfTyped: boolean;
}

const tables = new WeakMap<SynonymGroups, SynonymTable>();

export class SynonymTable {
  private readonly byKey = new Map<string, Member[]>();
  /** Finds the members that a half-typed word may start. Its keys end with the first letter of a member's last word. */
  private readonly byStart = new Map<string, Member[]>();

  /** Returns the table for these groups. It is built once for each array, which must not change afterwards. */
  static of(groups: SynonymGroups): SynonymTable {
    return cached(tables, groups, () => new SynonymTable(groups));
  }

  private constructor(groups: SynonymGroups) {
    for (const group of groups) {
      for (const text of group) {
        const words = /\s/.test(text) ? text.trim().split(/\s+/) : [text];
        let key = "";
        let lastStart = 0;
        for (const word of words) {
          lastStart = key.length;
          key += keyOf(word);
        }
        if (key === "") continue;
        const member = { text, key, wordCount: words.length, group };
        append(this.byKey, key, member);
        append(this.byStart, key.slice(0, lastStart + 1), member);
      }
    }
  }

  /** Returns every match, also those that overlap. With `endsInPrefix`, the last word may be half typed. */
  matches(words: readonly TypedWord[], endsInPrefix: boolean): SynonymMatch[] {
    if (this.byKey.size === 0) return [];
    const keys = words.map(({ text }) => keyOf(text));
    const forms = keys.map((key, at) => [
      ...inflections(key),
      ...(endsInPrefix && at === words.length - 1 && words[at].documents === 0 ? englishForms(key) : []),
    ]);
    /** Returns the key of some neighbouring words as typed, and with the first or the last of them in another form. */
    const keysOf = (start: number, end: number) => {
      const joined = (from: number, to: number) => keys.slice(from, to).join("");
      if (end - start < 2) return end > start ? [keys[start], ...forms[start]] : [""];
      const [head, tail] = [joined(start, end - 1), joined(start + 1, end)];
      return [
        keys[start] + tail,
        ...forms[start].map((form) => form + tail),
        ...forms[end - 1].map((form) => head + form),
      ];
    };
    const found: SynonymMatch[] = [];
    for (let start = 0; start < words.length; start++) {
      for (let end = start + 1; end <= Math.min(words.length, start + MAX_PHRASE_WORDS); end++) {
        const whole = keysOf(start, end)
          .flatMap((key) => this.byKey.get(key) ?? [])
          // A function word is not the first half of a compound: `a sync` is not "async".
          .filter(({ wordCount }) => words[start].isRequired || wordCount >= end - start);
        const last = keys[end - 1];
        // A lone word that the library has is most likely finished, so `file` does not bring the synonyms of "filesystem".
        const mayBeUnfinished = end - start > 1 || (words[start].documents === 0 && last.length >= SHORTEST_COMPLETED);
        const started =
          endsInPrefix && end === words.length && mayBeUnfinished ? this.completions(keysOf(start, end - 1), last) : [];
        for (const member of new Set([...whole, ...started]))
          found.push({ start, end, member, isHalfTyped: !whole.includes(member) });
      }
    }
    return found;
  }

  /** Returns the members whose last word starts with `last`, and whose other words have one of the keys `before`. */
  private completions(before: readonly string[], last: string): Member[] {
    return before
      .flatMap((head) => this.byStart.get(head + last[0])?.filter(({ key }) => key.startsWith(last, head.length)) ?? [])
      .sort((a, b) => a.key.length - b.key.length)
      .slice(0, MAX_COMPLETIONS);
  }
}

function keyOf(word: string): string {
  return word.includes("-") ? fold(word).replace(/(?<=[^-])-/g, "") : fold(word);
}
